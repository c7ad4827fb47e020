import type { Unread } from "@/lib/notifications/schema";
import { callApi } from "./api";
import { recordDatabase } from "./databases";

/** The draft that holds the number of unread notices. */
export const UNREAD = "inbox-unread";

/** If this fails, the last count stands. Run it inside `whileSignedIn`. */
export async function fetchUnread(accountId: string): Promise<void> {
  const answer = await callApi<Unread>("GET", "/inbox/unread");
  if (answer.outcome !== "ok") return;
  const { drafts } = recordDatabase(accountId);
  const value = answer.value.unread;
  if (value !== ((await drafts.get(UNREAD))?.value ?? 0)) await drafts.put({ key: UNREAD, value });
}
