import { v7 as newId } from "uuid";
import { readPatient } from "@/lib/patients/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { idInUse, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { planDoseReminders } from "@/lib/reminders/server/plan";
import { withStock } from "@/lib/stock/server/figures";
import { makeMedication } from "../change";
import type { Medication, NewMedication } from "../schema";
import { MAX_MEDICATIONS } from "../vocabulary";
import { recordMedicationChange } from "./history";
import { toColumns, toMedication, toOrderRows, toVersionRows, WHOLE } from "./rows";

async function findKnown(tx: Tx, patientId: string, ids: string[]): Promise<Medication[]> {
  const rows = await tx.medication.findMany({ where: { id: { in: ids } }, include: WHOLE });
  if (rows.some((row) => row.patientId !== patientId)) {
    throw idInUse();
  }
  return withStock(tx, patientId, rows.map(toMedication));
}

/** A late replay must not bring back what was erased. An import may, since it never rings. */
async function refuseErased(tx: Tx, patientId: string, fresh: Medication[]): Promise<void> {
  const among = (list: Medication[]): { patientId: string; medicationId: { in: string[] } } => {
    return { patientId, medicationId: { in: list.map((medication) => medication.id) } };
  };
  const ringing = fresh.filter((medication) => medication.status === "active");
  if (await tx.erasedMedication.count({ where: among(ringing) })) {
    throw new Problem(409, "erased", "The medicine with that id was erased.");
  }
  await tx.erasedMedication.deleteMany({ where: among(fresh) });
}

async function refuseTooMany(tx: Tx, patientId: string, adding: number): Promise<void> {
  if ((await tx.medication.count({ where: { patientId } })) + adding <= MAX_MEDICATIONS) return;
  const detail = `A record holds at most ${MAX_MEDICATIONS} medicines.`;
  throw new Problem(409, "tooManyMedications", detail);
}

/** Adds all of the medicines or none. One whose id is known already is left as it is. */
export async function addMedications(
  actor: Actor,
  patientId: string,
  inputs: readonly NewMedication[],
): Promise<Made<Medication>[]> {
  await authorize(actor, "medications:edit", patientId);
  const wanted = inputs.map((input) => ({ ...input, id: input.id ?? newId() }));
  return transaction(async (tx) => {
    const firstSequence = await beginChange(tx, patientId, wanted.length);
    const context = { patientId, clock: await readPatient(tx, patientId), now: Date.now() };
    const stored = await findKnown(
      tx,
      patientId,
      wanted.map(({ id }) => id),
    );
    const known = new Map(stored.map((medication) => [medication.id, medication]));
    const results = wanted.map((input) => {
      const earlier = known.get(input.id);
      const medication = earlier ?? makeMedication(input, context);
      known.set(input.id, medication);
      return new Made(medication, !earlier);
    });

    const fresh = results.filter(({ isNew }) => isNew).map(({ value }) => value);
    if (fresh.length === 0) return results;
    await refuseErased(tx, patientId, fresh);
    await refuseTooMany(tx, patientId, fresh.length);
    const rows = fresh.map((medication, index) => toColumns(medication, firstSequence + index));
    await tx.medication.createMany({ data: rows });
    await tx.scheduleVersion.createMany({ data: fresh.flatMap(toVersionRows) });
    await tx.medicationOrder.createMany({ data: fresh.flatMap(toOrderRows) });
    const reasons = new Map(wanted.map(({ id, why }) => [id, why]));
    for (const after of fresh) {
      await recordMedicationChange(tx, actor, { before: null, after, why: reasons.get(after.id) });
    }
    await planDoseReminders(tx, patientId, context.now);
    return results;
  });
}

export async function addMedication(
  actor: Actor,
  patientId: string,
  input: NewMedication,
): Promise<Made<Medication>> {
  const [made] = await addMedications(actor, patientId, [input]);
  if (!made) throw new Error("Every medicine gets a result");
  return made;
}
