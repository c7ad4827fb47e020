import { useTranslations } from "next-intl";
import { type ReactNode, useMemo, useState } from "react";
import { useEntry } from "@/components/catalog/use-entry";
import { usePart } from "@/components/catalog/use-part";
import { useDecimalMark } from "@/components/record/use-decimal-mark";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { strengthsOf } from "@/lib/catalog/client/fill";
import { isCalled } from "@/lib/catalog/client/search";
import { tidyStrength } from "@/lib/medications/form/details";
import { doubtStrength } from "@/lib/medications/form/strength";
import { useForm } from "./form-context";

export interface StrengthCheck {
  /** Whether the form may go on. If not, the question opens. */
  allows(): boolean;
  question: ReactNode;
}

/** Asks once about a strength that looks like a slip. Whatever the answer, it can be saved. */
export function useStrengthCheck(
  isAsked: boolean,
  onConfirm: () => void,
  onChange: () => void,
): StrengthCheck {
  const t = useTranslations("medicineForm.strength");
  const { base, details, scanned, confirmedStrength, setParts } = useForm();
  const { name, catalogId } = details;
  const part = usePart("medicines");
  const namesake = useMemo(() => part?.find((entry) => isCalled(entry, name)), [part, name]);
  const entry = useEntry(isAsked && details.strength ? (catalogId ?? namesake?.id) : null);
  const mark = useDecimalMark();
  const [isAsking, setAsking] = useState(false);
  const strength = tidyStrength(details.strength.trim());
  const subject = `${name} ${strength}`;
  const former = base?.medication;
  const isSettled =
    subject === confirmedStrength || subject === `${former?.name} ${former?.strength}`;
  const known = entry ? strengthsOf(entry, mark) : [];
  const isFromPhoto = Boolean(scanned?.label);
  const doubt = isSettled || !isAsked ? null : doubtStrength(strength, known, isFromPhoto);

  function answer(isRight: boolean): void {
    setAsking(false);
    if (!isRight) return onChange();
    setParts({ confirmedStrength: subject });
    onConfirm();
  }

  const question = isAsking && doubt && (
    <Sheet title={t("title", { strength })} onClose={() => setAsking(false)}>
      <p>{t(doubt.code, { known: "", least: "", most: "", ...doubt })}</p>
      <p>{t("compare")}</p>
      <Button onClick={() => answer(false)}>{t("change")}</Button>
      <Button variant="secondary" onClick={() => answer(true)}>
        {t("keep", { strength })}
      </Button>
    </Sheet>
  );

  function allows(): boolean {
    setAsking(doubt !== null);
    return doubt === null;
  }

  return { allows, question };
}
