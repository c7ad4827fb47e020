import { lastEdits } from "@/lib/history/server/read";
import { recordChange } from "@/lib/history/server/record";
import { planMeasuring } from "@/lib/measurements/server/remind";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import type { PatientAction } from "@/lib/platform/access/policy";
import { beginChange, isReplay } from "@/lib/platform/db/changes";
import { toDateColumn } from "@/lib/platform/db/dates";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { planDoseReminders } from "@/lib/reminders/server/plan";
import { changePatient, settingsIn } from "./change";
import { contestedSettings } from "./contested";
import { DEFAULT_ROUTINE } from "./routine";
import type { Patient, PatientChange } from "./schema";
import { readPatient } from "./server/read";
import { OWN_SETTINGS } from "./vocabulary";

interface NewPatient {
  id?: string;
  accountId: string | null;
  name: string;
  birthDate?: Date | null;
  timeZone: string;
}

/** Opens an empty record and returns its id, as part of the caller's use case. */
export async function createPatient(tx: Tx, { timeZone, ...person }: NewPatient): Promise<string> {
  const zones = { create: { sequence: 0, timeZone, effectiveFrom: new Date(0) } };
  const data = { ...person, ...DEFAULT_ROUTINE, zones };
  return (await tx.patient.create({ data, select: { id: true } })).id;
}

/** Removes a record with all that is in it. The caller has authorized. */
export async function deletePatient(tx: Tx, id: string): Promise<void> {
  await tx.patient.delete({ where: { id }, select: { id: true } });
}

/** Makes a dependant's record an account's own. The caller has authorized. */
export async function givePatientTo(tx: Tx, id: string, accountId: string): Promise<void> {
  await tx.patient.update({ where: { id }, data: { accountId }, select: { id: true } });
}

/** Takes the record's lock, and changes its name and birth date. The caller has authorized. */
export async function correctIdentity(
  tx: Tx,
  actor: Actor,
  patientId: string,
  { name, birthDate }: Pick<Patient, "name" | "birthDate">,
): Promise<void> {
  await beginChange(tx, patientId);
  const before = await readPatient(tx, patientId);
  if (before.name === name && before.birthDate === birthDate) return;
  const data = { name, birthDate: toDateColumn(birthDate) };
  await tx.patient.update({ where: { id: patientId }, data, select: { id: true } });
  const about = { patientId, subject: "settings", subjectId: patientId } as const;
  const after = { ...before, name, birthDate };
  await recordChange(tx, actor, { ...about, verb: "changed", before, after });
}

export async function getPatient(actor: Actor, patientId: string): Promise<Patient> {
  await authorize(actor, "patient:read", patientId);
  return readPatient(db(), patientId);
}

async function refuseStale(tx: Tx, patient: Patient, change: PatientChange): Promise<void> {
  const fields = contestedSettings(patient, change);
  if (fields.length === 0) return;
  const edits = await lastEdits(tx, {
    patientId: patient.id,
    subject: "settings",
    subjectId: patient.id,
  });
  throw new Problem(409, "stale", `Changed meanwhile: ${fields.join(", ")}.`, { edits });
}

function permissionFor(change: PatientChange, isOwn: boolean): PatientAction {
  const names = Object.keys(settingsIn(change));
  if (String(names) === "escalateAfterMinutes") return "alerts:configure";
  const isOwnToSet = isOwn && names.every((name) => OWN_SETTINGS.includes(name));
  return isOwnToSet ? "patient:adjust" : "patient:edit";
}

export async function updatePatient(
  actor: Actor,
  patientId: string,
  change: PatientChange,
): Promise<Patient> {
  await authorize(actor, permissionFor(change, actor.patientId === patientId), patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const before = await readPatient(tx, patientId);
    if (await isReplay(tx, patientId, change.mutationId)) return before;
    await refuseStale(tx, before, change);

    const now = Date.now();
    const after = changePatient(before, change, now);
    const { id, zones, timeZone: _, suspensions: __, birthDate, ...settings } = after;
    const newZones = zones.slice(before.zones.length).map((zone) => ({ ...zone, sequence }));
    await tx.patient.update({
      where: { id },
      data: { ...settings, birthDate: toDateColumn(birthDate), zones: { create: newZones } },
      select: { id: true },
    });
    const about = { patientId, subject: "settings", subjectId: patientId } as const;
    await recordChange(tx, actor, { ...about, verb: "changed", before, after, why: change.why });
    await planDoseReminders(tx, patientId, now);
    if (newZones.length > 0) await planMeasuring(tx, patientId, now);
    return after;
  });
}
