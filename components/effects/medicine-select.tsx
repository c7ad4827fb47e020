import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { SelectField } from "@/components/ui/field";
import { medicineTitle } from "@/lib/medications/words";

interface MedicineSelectProps {
  label: string;
  /** What choosing no medicine is called. */
  none: string;
  value: string;
  /** Medicines that are offered although they are no longer in use. */
  also?: readonly (string | null)[];
  onChange: (medicationId: string) => void;
}

export function MedicineSelect(props: MedicineSelectProps): ReactNode {
  const { label, none, value, also = [], onChange } = props;
  const offered = [...useRecord().medications.values()]
    .filter(({ id, status }) => status === "active" || id === value || also.includes(id))
    .sort((a, b) => a.name.localeCompare(b.name));
  if (offered.length === 0) return null;
  return (
    <SelectField label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      <option value="">{none}</option>
      {offered.map((medication) => (
        <option key={medication.id} value={medication.id}>
          {medicineTitle(medication)}
        </option>
      ))}
    </SelectField>
  );
}
