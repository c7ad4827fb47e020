import { v7 as newId } from "uuid";
import { alertReport } from "@/lib/escalation/server/reported";
import { readMedication } from "@/lib/medications/server/read";
import { type Actor, authorIn } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { sealOptional } from "@/lib/platform/crypto/seal";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { pastMoment } from "@/lib/platform/http/past-moment";
import { idInUse } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { EffectReport, NewEffectReport } from "../schema";
import { noteReport } from "./history";
import { toEffectRows, toReport, WITH_EFFECTS } from "./rows";

/** Stores a report. The same id again changes nothing. The caller has authorized. */
export async function addEffectReport(
  tx: Tx,
  actor: Actor,
  patientId: string,
  { id = newId(), medicationId, at, effects, note }: NewEffectReport,
): Promise<Made<EffectReport>> {
  const sequence = await beginChange(tx, patientId);
  const known = await tx.effectReport.findUnique({ where: { id }, include: WITH_EFFECTS });
  if (known && known.patientId !== patientId) throw idInUse();
  if (known) return new Made(toReport(known), false);

  if (medicationId) await readMedication(tx, patientId, medicationId);
  const row = await tx.effectReport.create({
    data: {
      id,
      patientId,
      medicationId,
      sequence,
      at: pastMoment(at, Date.now()),
      sealedNote: sealOptional(note),
      reportedById: authorIn(actor, patientId),
      effects: { createMany: { data: toEffectRows(effects) } },
    },
    include: WITH_EFFECTS,
  });
  const report = toReport(row);
  await noteReport(tx, actor, patientId, report, "added");
  return new Made(report);
}

export function alertCarers(
  tx: Tx,
  { accountId: reporterId }: Actor,
  patientId: string,
  { id: reportId, medicationId }: EffectReport,
): Promise<void> {
  return alertReport(tx, { kind: "sideEffect", patientId, reportId, medicationId, reporterId });
}

/** Stores a report, and alerts the carers. */
export async function reportEffects(
  actor: Actor,
  patientId: string,
  input: NewEffectReport,
): Promise<Made<EffectReport>> {
  await authorize(actor, "effects:report", patientId);
  return transaction(async (tx) => {
    const made = await addEffectReport(tx, actor, patientId, input);
    if (made.isNew) await alertCarers(tx, actor, patientId, made.value);
    return made;
  });
}
