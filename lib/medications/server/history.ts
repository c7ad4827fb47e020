import type { Values } from "@/lib/history/difference";
import { recordChange } from "@/lib/history/server/record";
import type { Verb } from "@/lib/history/vocabulary";
import type { Actor } from "@/lib/platform/access/actor";
import type { Tx } from "@/lib/platform/db/db";
import type { Medication } from "../schema";

function verbFor(before: Medication | null, after: Medication): Verb {
  if (!before) return "added";
  if (before.status === after.status) return "changed";
  if (after.status === "archived") return "archived";
  return before.status === "draft" ? "confirmed" : "restored";
}

function valuesFor(before: Medication | null, after: Medication): [Values | null, Values] {
  const { name, strength, instructions, schedule } = after;
  if (!before) return [null, { name, strength, instructions, schedule }];
  const begun = after.versions.slice(before.versions.length).at(-1);
  const effectiveFrom = begun?.schedule ? begun.effectiveFrom : null;
  // A draft's schedule was only a proposal, so confirming it is what sets one.
  const had = before.status === "draft" && begun ? null : before.schedule;
  return [
    { ...before, schedule: had },
    { ...after, effectiveFrom },
  ];
}

export async function recordMedicationChange(
  tx: Tx,
  actor: Actor,
  { before, after, why }: { before: Medication | null; after: Medication; why?: string },
): Promise<void> {
  const [from, to] = valuesFor(before, after);
  await recordChange(tx, actor, {
    patientId: after.patientId,
    subject: "medication",
    subjectId: after.id,
    medicationId: after.id,
    verb: verbFor(before, after),
    before: from,
    after: to,
    why,
  });
}
