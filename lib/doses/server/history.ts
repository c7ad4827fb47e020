import type { DoseEvent } from "@/lib/dosing/schema";
import { toDoseEvent } from "@/lib/dosing/server/rows";
import type { Values } from "@/lib/history/difference";
import { recordChange } from "@/lib/history/server/record";
import type { Actor } from "@/lib/platform/access/actor";
import type { Tx } from "@/lib/platform/db/db";

function valuesOf({ action, at, quantity, reason, minutes }: DoseEvent): Values {
  if (action === "undone") return {};
  return { at: action === "taken" ? at : null, quantity, reason, minutes };
}

/** A correction also says what the answer was before. */
export async function recordDoseChange(
  tx: Tx,
  actor: Actor,
  { patientId, event, why }: { patientId: string; event: DoseEvent; why?: string },
): Promise<void> {
  const row = event.replaces && (await tx.doseEvent.findUnique({ where: { id: event.replaces } }));
  const former = row && row.action !== "undone" ? toDoseEvent(row) : null;
  const answer = former && event.action !== "undone" ? event.action : null;
  await recordChange(tx, actor, {
    patientId,
    subject: "dose",
    subjectId: event.doseId ?? event.id,
    medicationId: event.medicationId,
    verb: event.action,
    before: former && { ...valuesOf(former), answer: former.action },
    after: { ...valuesOf(event), answer, dueAt: event.dueAt },
    why,
  });
}
