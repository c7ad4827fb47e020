import type { Page } from "@/lib/platform/http/page";
import type { RecordHead } from "@/lib/sync/schema";
import { whileSignedIn } from "./account";
import { callApi } from "./api";
import { doseDatabase, recordDatabase } from "./databases";
import { sendOutbox, type SyncOutcome } from "./outbox";
import { pullChanges } from "./pull";
import { keepRecords } from "./records";
import { fetchUnread } from "./unread";

/** How long settled writes are kept, to be replayed should the server be restored. */
const REPLAYABLE_MS = 14 * 24 * 60 * 60 * 1000;

async function settle(accountId: string): Promise<void> {
  const { outbox } = doseDatabase(accountId);
  await outbox.where("state").equals("sent").modify({ state: "settled" });
  const oldest = await outbox.where("state").equals("settled").first();
  const keptFrom = Date.now() - REPLAYABLE_MS;
  if (!oldest || oldest.madeAt >= keptFrom) return;
  await outbox.filter(({ state, madeAt }) => state === "settled" && madeAt < keptFrom).delete();
}

/** One request says which records are in reach and which of them have changed. */
async function fetchChanges(accountId: string): Promise<SyncOutcome> {
  const answer = await callApi<Page<RecordHead>>("GET", "/records");
  if (answer.outcome !== "ok") return answer.outcome === "refused" ? "failed" : answer.outcome;
  await keepRecords(accountId, answer.value.items);

  let outcome: SyncOutcome = "ok";
  for (const { patientId, cursor } of answer.value.items) {
    if ((await recordDatabase(accountId).patients.get(patientId))?.cursor === cursor) continue;
    const pulled = await pullChanges(accountId, patientId);
    if (pulled === "offline" || pulled === "signedOut") return pulled;
    // One record that fails does not keep the others from the device.
    if (pulled === "failed") outcome = pulled;
  }
  return outcome;
}

async function round(accountId: string): Promise<SyncOutcome> {
  // Fetching first finds a restored server, so that new writes never overtake the replayed ones.
  const fetched = await fetchChanges(accountId);
  if (fetched === "offline" || fetched === "signedOut") return fetched;
  const isWaiting = (await doseDatabase(accountId).outbox.where({ state: "waiting" }).count()) > 0;
  const sent = isWaiting ? await sendOutbox(accountId) : "ok";
  if (sent === "offline" || sent === "signedOut") return sent;
  const pulled = isWaiting ? await fetchChanges(accountId) : fetched;
  if (pulled !== "ok") return pulled;
  await settle(accountId);
  await fetchUnread(accountId);
  return sent;
}

/** Sends the outbox, and fetches what changed in every record within reach. */
export async function sync(accountId: string): Promise<SyncOutcome> {
  return (await whileSignedIn(accountId, () => round(accountId))) ?? "signedOut";
}
