import { isSameValue } from "@/lib/history/difference";
import { editsIn } from "@/lib/medications/change";
import type { Medication, MedicationChange } from "@/lib/medications/schema";
import { doseDatabase, recordDatabase } from "./databases";

/** Whether an edit overwrites nothing that changed from `seen` to `now`. A stop outranks all. */
function isUncontested(change: MedicationChange, seen: Medication, now: Medication): boolean {
  const { schedule, status, ...details } = editsIn(change);
  const isOverwritten = (field: keyof typeof details): boolean =>
    !isSameValue(now[field], seen[field]) && !isSameValue(now[field], details[field]);
  if ((Object.keys(details) as (keyof typeof details)[]).some(isOverwritten)) return false;
  if (status === "archived") return now.status === seen.status;
  const isRegimenSame =
    isSameValue(seen.versions, now.versions) &&
    seen.unit === now.unit &&
    seen.strength === now.strength;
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
