import { v7 as newId } from "uuid";
import type { DoseEvent } from "@/lib/dosing/schema";
import { toDoseEvent } from "@/lib/dosing/server/rows";
import { DEFAULT_SNOOZE_MINUTES } from "@/lib/dosing/vocabulary";
import { noticeEvent } from "@/lib/escalation/server/dose-notices";
import { type Actor, authorIn } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { sealOptional } from "@/lib/platform/crypto/seal";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { idInUse, invalid } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { toIso } from "@/lib/platform/time/zone";
import { planDoseReminders } from "@/lib/reminders/server/plan";
import { followDose } from "@/lib/stock/server/watch";
import type { NewDoseEvent } from "../schema";
import { recordDoseChange } from "./history";
import { placeAsNeeded, type Placement, placeScheduled } from "./place";

async function findStored(tx: Tx, patientId: string, id: string): Promise<DoseEvent | null> {
  const row = await tx.doseEvent.findUnique({ where: { id } });
  if (row && row.patientId !== patientId) {
    throw idInUse();
  }
  return row && toDoseEvent(row);
}

async function requireReplaceable(
  tx: Tx,
  id: string,
  { medicationId, doseId }: Placement,
): Promise<void> {
  if (await tx.doseEvent.count({ where: { id, medicationId, doseId } })) return;
  throw invalid("replaces: Is not an earlier event of this dose");
}

/** The caller has authorized. */
export async function appendDoseEvent(
  tx: Tx,
  actor: Actor,
  patientId: string,
  request: NewDoseEvent,
): Promise<Made<DoseEvent>> {
  const input = { ...request, id: request.id ?? newId(), at: request.at ?? toIso(Date.now()) };
  const { id, action, at, doseId, medicationId = "", replaces } = input;

  const sequence = await beginChange(tx, patientId);
  const stored = await findStored(tx, patientId, id);
  if (stored) return new Made(stored, false);

  const placement = doseId
    ? await placeScheduled(tx, patientId, doseId, input)
    : await placeAsNeeded(tx, patientId, medicationId, input);
  if (replaces) await requireReplaceable(tx, replaces, placement);
  const row = await tx.doseEvent.create({
    data: {
      ...placement,
      id,
      patientId,
      action,
      at,
      sequence,
      sealedReason: sealOptional(input.reason),
      minutes: action === "snoozed" ? (input.minutes ?? DEFAULT_SNOOZE_MINUTES) : null,
      replacesId: replaces,
      recordedById: authorIn(actor, patientId),
    },
  });
  const event = toDoseEvent(row);
  await recordDoseChange(tx, actor, { patientId, event, why: input.why });
  await followDose(tx, patientId, event);
  await noticeEvent(tx, { patientId, event, recordedById: authorIn(actor, patientId) }, Date.now());
  await planDoseReminders(tx, patientId, Date.now());
  return new Made(event);
}

/** Appends what a person did about a dose. The same event sent again changes nothing. */
export async function recordDoseEvent(
  actor: Actor,
  patientId: string,
  request: NewDoseEvent,
): Promise<Made<DoseEvent>> {
  await authorize(actor, "doses:record", patientId);
  return transaction((tx) => appendDoseEvent(tx, actor, patientId, request));
}
