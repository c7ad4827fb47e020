import { doseDatabase, recordDatabase } from "./databases";
import { unsettledEntries } from "./outbox";
import { dependsOn, type OutboxEntry } from "./writes";

async function heldBehind(accountId: string, refused: OutboxEntry): Promise<OutboxEntry[]> {
  const entries = await unsettledEntries(accountId);
  return entries.filter((entry) => entry.state !== "sent" && dependsOn(entry, refused));
}

/** Sends a refused write again. An edit is then made on top of the medicine as it now stands. */
export async function retryRefused(accountId: string, refused: OutboxEntry): Promise<void> {
  const entries = [refused, ...(await heldBehind(accountId, refused))];
  if (refused.write.kind === "changeMedication") {
    const stored = await recordDatabase(accountId).medications.get(refused.write.medicationId);
    let version = stored?.version ?? refused.write.body.baseVersion;
    for (const { write } of entries) {
      if (write.kind === "changeMedication") write.body.baseVersion = version++;
    }
  }
  for (const { write } of entries) {
    // An item that changed elsewhere: sent with no version, this device's change holds.
    const body = write.kind === "item" && write.request.body;
    if (body && "baseVersion" in body) delete body.baseVersion;
    if (body && "seen" in body) delete body.seen;
    if (write.kind === "changePatient") delete write.body.seen;
  }
  const waiting = entries.map(({ refusal: _, ...entry }): OutboxEntry => ({
    ...entry,
    state: "waiting",
  }));
  await doseDatabase(accountId).outbox.bulkPut(waiting);
}

/** Gives a refused write up. What waited behind it is shown as refused in turn, never dropped. */
export async function discardRefused(accountId: string, refused: OutboxEntry): Promise<void> {
  const database = doseDatabase(accountId);
  const held = await heldBehind(accountId, refused);
  await database.transaction("rw", database.outbox, async () => {
    await database.outbox.delete(refused.position);
    const { refusal, unawareUpTo } = refused;
    await database.outbox.bulkPut(
      held.map((entry) => ({ ...entry, state: "refused", refusal, unawareUpTo })),
    );
  });
}
