import { useRecord } from "@/components/record/context";
import type { Medication, MedicationChange } from "@/lib/medications/schema";
import { changeMedicationWrite } from "@/lib/offline/compose";
import { readRecord } from "@/lib/offline/read";
import type { Write } from "@/lib/offline/writes";

/** Each change builds on the version that the one before it makes. */
export function toWrites(medication: Medication, changes: readonly MedicationChange[]): Write[] {
  return changes.map((change, index) =>
    changeMedicationWrite({ ...medication, version: medication.version + index }, change),
  );
}

let lastChange: Promise<unknown> = Promise.resolve();

/**
 * For changes of one tap. It reads the medicine afresh, in turn, since a quick second tap or a
 * late Undo would otherwise name a version that is gone.
 */
export function useChangeMedicine(id: string): (...changes: MedicationChange[]) => Promise<void> {
  const { account, patient, today, save } = useRecord();
  return (...changes) => {
    const done = lastChange.then(async () => {
      const record = await readRecord(account.id, patient.id, { from: today, to: today });
      const medication = record?.medications.get(id);
      if (medication) await save(...toWrites(medication, changes));
    });
    lastChange = Promise.allSettled([done]);
    // A promise of the caller's own, so that a failure still reaches the shell's warning.
    return done.then();
  };
}
