import { whileSignedIn } from "./account";
import { doseDatabase } from "./databases";
import { sendOutbox, type SyncOutcome } from "./outbox";
import { pullChanges } from "./pull";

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

async function round(accountId: string, patientId: string): Promise<SyncOutcome> {
  // Fetching first finds a restored server, so that new writes never overtake the replayed ones.
  const fetched = await pullChanges(accountId, patientId);
  if (fetched === "offline" || fetched === "signedOut") return fetched;
  const isWaiting = (await doseDatabase(accountId).outbox.where({ state: "waiting" }).count()) > 0;
  const sent = isWaiting ? await sendOutbox(accountId) : "ok";
  if (sent === "offline" || sent === "signedOut") return sent;
  const pulled = isWaiting ? await pullChanges(accountId, patientId) : fetched;
  if (pulled !== "ok") return pulled;
  await settle(accountId);
  return sent;
}

/** Sends the outbox, and fetches what changed. */
export async function sync(accountId: string, patientId: string): Promise<SyncOutcome> {
  return (await whileSignedIn(accountId, () => round(accountId, patientId))) ?? "signedOut";
}
