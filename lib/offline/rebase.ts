import type { Medication, MedicationChange } from "@/lib/medications/schema";
import { doseDatabase, recordDatabase } from "./databases";

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Whether an edit overwrites nothing that changed from `seen` to `now`. A stop outranks all. */
function isUncontested(change: MedicationChange, seen: Medication, now: Medication): boolean {
  const {
    effectiveFrom: _from,
    mutationId: _id,
    baseVersion: _base,
    why: _why,
    schedule,
    status,
    ...details
  } = change;
  const fields = Object.keys(details) as (keyof typeof details)[];
  if (fields.some((field) => !isSame(seen[field], now[field]))) return false;
  if (status === "archived") return now.status === seen.status;
  const isRegimenSame =
    isSame(seen.versions, now.versions) && seen.unit === now.unit && seen.strength === now.strength;
  return isRegimenSame || (!schedule && !status);
}

/**
 * Moves waiting edits onto medicines that another device has changed, where the two do not touch.
 * The rest keep their old version, so the server refuses them and the person decides.
 */
export async function rebaseEdits(
  accountId: string,
  incoming: readonly Medication[],
): Promise<void> {
  const { outbox } = doseDatabase(accountId);
  const waiting = await outbox.where({ state: "waiting" }).sortBy("position");
  for (const now of incoming) {
    const edits = waiting.flatMap((entry) => {
      const { write } = entry;
      return write.kind === "changeMedication" && write.medicationId === now.id
        ? [{ entry, body: write.body }]
        : [];
    });
    const seen = edits[0] && (await recordDatabase(accountId).medications.get(now.id));
    if (!seen || edits[0]?.body.baseVersion !== seen.version) continue;
    if (!edits.every(({ body }) => isUncontested(body, seen, now))) continue;
    for (const { body } of edits) body.baseVersion += now.version - seen.version;
    await outbox.bulkUpdate(
      edits.map(({ entry }) => ({ key: entry.position, changes: { write: entry.write } })),
    );
  }
}
