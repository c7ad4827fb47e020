import { v5 as uuidV5 } from "uuid";
import type { NewMedication, Order } from "@/lib/medications/schema";
import type { MedicationRecord } from "./reading";

export type ImportedMedication = NewMedication & { id: string; order: Order };

/** The id follows from the patient and the prescription, so a second import finds the first. */
export function toMedication(record: MedicationRecord, patientId: string): ImportedMedication {
  const { name, unit, form, instructions, purpose, notes, order } = record;
  const id = uuidV5(record.fingerprint, patientId);
  return { id, name, unit, form, instructions, purpose, notes, order };
}
