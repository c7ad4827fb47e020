import { useRecord } from "@/components/record/context";
import { changePatientWrite } from "@/lib/offline/compose";
import { seenIn } from "@/lib/patients/contested";
import type { Patient, PatientChange } from "@/lib/patients/schema";

/** Sends along what the person saw, so that a late edit never replaces someone else's unnoticed. */
export function useChangePatient(shown?: Patient): (change: PatientChange) => Promise<void> {
  const { patient, save } = useRecord();
  return (change) =>
    save(changePatientWrite(patient.id, { ...change, seen: seenIn(shown ?? patient, change) }));
}
