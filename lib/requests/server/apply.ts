import { appendDoseEvent } from "@/lib/doses/server/record";
import { toDoseEvent } from "@/lib/dosing/server/rows";
import { localDateAt } from "@/lib/dosing/zones";
import { addEffectReport } from "@/lib/effects/server/report";
import type { Medication } from "@/lib/medications/schema";
import { readMedication } from "@/lib/medications/server/read";
import { applyMedicationChange } from "@/lib/medications/server/update";
import { readPatient } from "@/lib/patients/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import type { Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { addStockEntry } from "@/lib/stock/server/entries";
import { toEntry, WITH_MEDICATION } from "@/lib/stock/server/rows";
import { moveTime } from "../move-time";
import { type Circumstances, type Outdated, whyOutdated } from "../outdated";
import type { CareRequest } from "../schema";

const DETAILS: Record<Outdated, string> = {
  stopped: "The medicine is no longer taken.",
  restocked: "The stock has been refilled or counted since.",
  timeGone: "The schedule no longer has a dose at that time.",
  timeTaken: "The schedule has a dose at the new time already.",
  answered: "That dose has an answer already.",
};

async function readCircumstances(
  tx: Tx,
  patientId: string,
  { wish }: CareRequest,
  medication: Medication,
): Promise<Circumstances> {
  const now = Date.now();
  const today = localDateAt((await readPatient(tx, patientId)).zones, now);
  const events =
    wish.kind === "forgot"
      ? await tx.doseEvent.findMany({ where: { patientId, doseId: wish.doseId } })
      : [];
  const ofStock = { where: { stock: { medicationId: medication.id } }, include: WITH_MEDICATION };
  const entries = wish.kind === "ranOut" ? await tx.stockEntry.findMany(ofStock) : [];
  return {
    now,
    today,
    medication,
    events: events.map(toDoseEvent),
    stockEntries: entries.map(toEntry),
  };
}

/** Makes the change that a request asks for, or refuses where the record has moved on. */
export async function applyRequest(
  tx: Tx,
  actor: Actor,
  patientId: string,
  request: CareRequest,
): Promise<void> {
  const { wish, message, madeAt } = request;
  if (wish.kind === "other") return;
  if (wish.kind === "sideEffect") {
    const effects = [{ name: wish.effect, severity: wish.severity }];
    const report = { medicationId: wish.medicationId, at: madeAt, effects, note: message };
    await addEffectReport(tx, actor, patientId, { ...report, id: request.id });
    return;
  }

  const medication = await readMedication(tx, patientId, wish.medicationId);
  const circumstances = await readCircumstances(tx, patientId, request, medication);
  const reason = whyOutdated(request, circumstances);
  if (reason) throw new Problem(409, "outdated", DETAILS[reason], { reason });

  const why = message ?? undefined;
  if (wish.kind === "ranOut") {
    const count = { kind: "count", quantity: 0, at: madeAt, why } as const;
    await addStockEntry(tx, actor, patientId, medication.id, count);
  } else if (wish.kind === "changeTime") {
    for (const change of moveTime(medication, wish, circumstances.now)) {
      await applyMedicationChange(tx, actor, patientId, medication.id, { ...change, why });
    }
  } else {
    const { doseId, dueAt, takenAt } = wish;
    const answer = takenAt
      ? ({ action: "taken", at: takenAt } as const)
      : ({ action: "skipped", at: madeAt, reason: "forgot" } as const);
    await appendDoseEvent(tx, actor, patientId, { ...answer, doseId, dueAt, why });
  }
}
