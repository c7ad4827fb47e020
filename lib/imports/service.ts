import { addMedications } from "@/lib/medications/server/add";
import { getPatient } from "@/lib/patients/service";
import type { Actor } from "@/lib/platform/access/actor";
import { instantToWall } from "@/lib/platform/time/zone";
import type { Reader } from "./kinds";
import { forOwner } from "./people";
import type { MedicationRecord, Skipped } from "./reading";
import { skip } from "./skip";
import { toMedication } from "./to-medication";

export interface ImportResult {
  added: MedicationRecord[];
  skipped: Skipped[];
  /** People whom the file names, where it does not name the patient. */
  strangers: string[];
}

/** Stores all that a file holds or nothing. What an earlier import stored is left as it is. */
export async function importFile(
  actor: Actor,
  patientId: string,
  read: Reader,
  bytes: Uint8Array,
): Promise<ImportResult> {
  const patient = await getPatient(actor, patientId);
  const { timeZone } = patient;
  const context = { routine: patient, timeZone, today: instantToWall(Date.now(), timeZone).date };
  const { records, skipped, strangers } = forOwner(await read(bytes, context), patient);
  const medications = records.map((record) => toMedication(record, patientId));
  const made = await addMedications(actor, patientId, medications);
  const known = records.filter((_, index) => !made[index]?.isNew);
  return {
    added: records.filter((_, index) => made[index]?.isNew),
    skipped: [...known.map(({ where, name }) => skip(where, "alreadyImported", name)), ...skipped],
    strangers,
  };
}
