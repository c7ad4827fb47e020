import type { Dose } from "@/lib/dosing/doses";
import { whileSignedIn } from "./account";
import { type ComingDose, doseDatabase } from "./databases";

export type KnownDose = Pick<ComingDose, "answered" | "snoozedUntil">;

/** How far this device's clock and the server's may differ. */
const CLOCK_SLACK_MS = 120_000;

/** Tells the service worker which doses near the present are answered or snoozed. */
export async function publishComingDoses(
  accountId: string,
  patientId: string,
  doses: readonly Dose[],
): Promise<void> {
  const knownAt = Date.now();
  const rows = doses
    .filter(({ answer, snoozedUntil }) => answer ?? snoozedUntil)
    .map(({ id, answer, snoozedUntil }) => ({
      id,
      patientId,
      answered: answer !== null,
      snoozedUntil,
      knownAt,
    }));
  await whileSignedIn(accountId, async () => {
    const database = doseDatabase(accountId);
    await database.transaction("rw", database.comingDoses, async () => {
      await database.comingDoses
        .filter((row) => (row.patientId ?? patientId) === patientId)
        .delete();
      await database.comingDoses.bulkPut(rows);
    });
  });
}

/**
 * What this device knows of its doses that the server may not have known when it rang. Anything
 * older is left out: the server rang in spite of it, so it was undone on another device.
 */
export async function knownSince(
  accountId: string,
  ringAt: number,
): Promise<Map<string, KnownDose>> {
  const since = ringAt - CLOCK_SLACK_MS;
  const entries = await doseDatabase(accountId).outbox.toArray();
  const rows = await doseDatabase(accountId).comingDoses.toArray();
  const known = new Map<string, KnownDose>();
  for (const row of rows) if (row.knownAt >= since) known.set(row.id, row);

  for (const { write, state, sentAt = 0 } of entries) {
    const isOldNews = (state === "sent" || state === "settled") && sentAt < since;
    if (write.kind !== "doseEvent" || isOldNews) continue;
    const { doseId = "", action, at, minutes = 0 } = write.body;
    const before = known.get(doseId) ?? { answered: false, snoozedUntil: null };
    if (action === "snoozed")
      known.set(doseId, { ...before, snoozedUntil: Date.parse(at) + minutes * 60_000 });
    else known.set(doseId, { answered: action !== "undone", snoozedUntil: null });
  }
  return known;
}
