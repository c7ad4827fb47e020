import { useEffect, useState } from "react";
import { useDraft } from "@/components/record/use-draft";
import type { MedicineForm } from "@/lib/medications/form/form";

export interface StoredForm {
  /** Undefined while it loads, null until the person changes something. */
  form: MedicineForm | null | undefined;
  /** It was begun on an earlier visit, and has not been touched on this one. */
  isResumed: boolean;
  keep(form: MedicineForm): void;
  startAfresh(): void;
  /** Once saved: leaves the screen as it is until it closes. */
  forget(): Promise<void>;
}

export function formKey(medicationId: string = "new"): string {
  return `medicine-form:${medicationId}`;
}

/** The form lives in React, so that typing never waits, and is mirrored on the device. */
export function useStoredForm(key: string): StoredForm {
  const { stored, store, clear } = useDraft<MedicineForm>(key);
  const [state, setState] = useState<{ form: MedicineForm | null; isResumed: boolean }>();
  if (!state && stored !== undefined) {
    const form = stored && { ...stored, isHandedOver: false };
    setState({ form, isResumed: stored !== null && !stored.isHandedOver });
  }
  useEffect(() => {
    if (stored?.isHandedOver && state?.form) void store(state.form);
  }, [stored, state, store]);
  return {
    form: state?.form,
    isResumed: state?.isResumed ?? false,
    keep(form) {
      setState({ form, isResumed: false });
      void store(form);
    },
    startAfresh() {
      setState({ form: null, isResumed: false });
      void clear();
    },
    forget: clear,
  };
}
