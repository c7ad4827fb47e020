import type { Dose } from "@/lib/dosing/doses";
import { whileSignedIn } from "./account";
import { type ComingDose, doseDatabase } from "./databases";
import { unsettledEntries } from "./outbox";

/** Tells the service worker which doses near the present are answered or snoozed. */
export async function publishComingDoses(accountId: string, doses: readonly Dose[]): Promise<void> {
  const rows = doses.map(({ id, answer, snoozedUntil }) => ({ id, answered: answer !== null, snoozedUntil }));
  await whileSignedIn(accountId, async () => {
    const database = doseDatabase(accountId);
    await database.transaction("rw", database.comingDoses, async () => {
      await database.comingDoses.clear();
      await database.comingDoses.bulkPut(rows.filter((row) => row.answered || row.snoozedUntil));
    });
  });
}

/** What this device knows of some doses, its unsent answers included. */
export async function knownDoses(accountId: string, ids: string[]): Promise<Map<string, ComingDose>> {
  const entries = await unsettledEntries(accountId);
  const stored = await doseDatabase(accountId).comingDoses.bulkGet(ids);
  const known = new Map(ids.map((id, index) => [id, stored[index] ?? { id, answered: false, snoozedUntil: null }]));

  for (const { write } of entries) {
    if (write.kind !== "doseEvent") continue;
    const { doseId = "", action, at, minutes = 0 } = write.body;
    const dose = known.get(doseId);
    if (!dose) continue;
    if (action === "snoozed") dose.snoozedUntil = Date.parse(at) + minutes * 60_000;
    else dose.answered = action !== "undone";
  }
  return known;
}
