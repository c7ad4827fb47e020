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

/** One round: send the outbox, then fetch what changed. */
export async function sync(accountId: string, patientId: string): Promise<SyncOutcome> {
  const outcome = await whileSignedIn(accountId, async () => {
    const sent = await sendOutbox(accountId);
    if (sent === "offline" || sent === "signedOut") return sent;
    const pulled = await pullChanges(accountId, patientId);
    if (pulled !== "ok") return pulled;
    await settle(accountId);
    return sent;
  });
  return outcome ?? "signedOut";
}
