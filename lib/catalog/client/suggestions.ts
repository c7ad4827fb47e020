import { v7 as newId } from "uuid";
import { whileSignedIn } from "@/lib/offline/account";
import { type Answer, callApi } from "@/lib/offline/api";
import { recordDatabase } from "@/lib/offline/databases";
import type { NewSuggestion } from "../schema";

// Suggestions wait apart from the outbox. They are rate-limited, and one that is held back there
// would hold back every dose behind it.

const WAITING = "catalog-suggestion:";

async function send(accountId: string, key: string, body: object): Promise<Answer<unknown>> {
  const answer = await callApi("POST", "/catalog/suggestions", body);
  if (answer.outcome === "ok" || answer.outcome === "refused") {
    await whileSignedIn(accountId, () => recordDatabase(accountId).drafts.delete(key));
  }
  return answer;
}

/** Sends it now, or keeps it for the next sync of the catalogue. */
export async function suggest(
  accountId: string,
  suggestion: NewSuggestion,
): Promise<"sent" | "waiting" | "refused"> {
  const value = { ...suggestion, id: newId() };
  const key = WAITING + value.id;
  await recordDatabase(accountId).drafts.put({ key, value });
  const { outcome } = await send(accountId, key, value);
  if (outcome === "ok") return "sent";
  return outcome === "refused" ? "refused" : "waiting";
}

export async function sendWaitingSuggestions(accountId: string): Promise<void> {
  const waiting = await recordDatabase(accountId).drafts.where("key").startsWith(WAITING).toArray();
  for (const { key, value } of waiting) {
    const { outcome } = await send(accountId, key, value as NewSuggestion);
    if (outcome !== "ok" && outcome !== "refused") return;
  }
}
