import { useRecord } from "@/components/record/context";
import { changePatientWrite } from "@/lib/offline/compose";
import type { PatientChange } from "@/lib/patients/schema";

export function useChangePatient(): (change: PatientChange) => Promise<void> {
  const { patient, save } = useRecord();
  return (change) => save(changePatientWrite(patient.id, change));
}
