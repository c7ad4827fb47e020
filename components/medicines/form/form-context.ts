import { useTranslations } from "next-intl";
import { createContext, useContext } from "react";
import { useWords } from "@/components/record/use-words";
import type { TypedDetails } from "@/lib/medications/form/details";
import type { FormContext, FormReading, MedicineForm } from "@/lib/medications/form/form";
import type { Plan } from "@/lib/medications/form/plan";
import type { Faults } from "@/lib/medications/form/typed";

export interface OpenForm extends MedicineForm {
  context: FormContext;
  reading: FormReading;
  setDetails(change: Partial<TypedDetails>): void;
  setPlan(change: Partial<Plan>): void;
  /** Replaces whole parts, where several must change at once. */
  setParts(change: Partial<MedicineForm>): void;
}

export const OpenFormContext = createContext<OpenForm | null>(null);
export const ShownFaults = createContext<Faults>({});

export function useForm(): OpenForm {
  const form = useContext(OpenFormContext);
  if (!form) throw new Error("useForm needs a FormFlow");
  return form;
}

/** Gives the error to show beside a field, by its path. */
export function useErrors(): (path: string) => string | null {
  const t = useTranslations();
  const words = useWords();
  const faults = useContext(ShownFaults);
  return (path) => {
    const fault = faults[path];
    if (!fault) return null;
    if (fault.code === "quantity") return t(`common.quantityError.${fault.reason}`);
    const limits = { min: words.number(fault.min ?? 0), max: words.number(fault.max ?? 0) };
    return t(`medicineForm.fault.${fault.code}`, limits);
  };
}
