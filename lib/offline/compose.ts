import { v7 as newId } from "uuid";
import type { NewDoseEvent } from "@/lib/doses/schema";
import type { Medication, MedicationChange, NewMedication } from "@/lib/medications/schema";
import type { PatientChange } from "@/lib/patients/schema";
import type { Write } from "./writes";

// Each write carries its own id and time, so that it means the same whenever it arrives.

type WriteOf<Kind extends Write["kind"]> = Extract<Write, { kind: Kind }>;

function now(): string {
  return new Date().toISOString();
}

export function addMedicationWrite(
  patientId: string,
  input: NewMedication,
): WriteOf<"addMedication"> {
  const id = input.id ?? newId();
  return {
    kind: "addMedication",
    patientId,
    medicationId: id,
    body: { ...input, id, createdAt: now() },
  };
}

/** `medication` is the one that the person saw: if it has changed since, the server refuses. */
export function changeMedicationWrite(
  { id, patientId, version }: Pick<Medication, "id" | "patientId" | "version">,
  change: MedicationChange,
): Write {
  const body = { effectiveFrom: now(), ...change, mutationId: newId(), baseVersion: version };
  return { kind: "changeMedication", patientId, medicationId: id, body };
}

export function eraseMedicationWrite({ id, patientId }: Medication): Write {
  return { kind: "eraseMedication", patientId, medicationId: id };
}

export function changePatientWrite(patientId: string, change: PatientChange): Write {
  const body = { zoneFrom: now(), ...change, mutationId: newId() };
  return { kind: "changePatient", patientId, body };
}

export function doseEventWrite(
  patientId: string,
  medicationId: string,
  event: NewDoseEvent,
): WriteOf<"doseEvent"> {
  const body = { ...event, id: newId(), at: event.at ?? now(), medicationId };
  return { kind: "doseEvent", patientId, medicationId, body };
}
