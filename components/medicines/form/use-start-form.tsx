import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useDraft, useRecordKey } from "@/components/record/use-draft";
import { navigate } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { BLANK_DETAILS, type TypedDetails, USUAL_UNITS } from "@/lib/medications/form/details";
import { BLANK_FORM, type MedicineForm, type Scanned } from "@/lib/medications/form/form";
import { formKey } from "./use-stored-form";

interface FormStarter {
  /** Opens the form for a new medicine, with these filled in. Nothing is saved. */
  start(details: Partial<TypedDetails>, scanned?: Scanned): void;
  /** Asks first where that would lose a half-filled form. */
  question: ReactNode;
}

export function useStartForm(): FormStarter {
  const t = useTranslations("medicineForm.begun");
  const { stored, store } = useDraft<MedicineForm>(useRecordKey(formKey()));
  const [waiting, setWaiting] = useState<MedicineForm | null>(null);

  async function open(form: MedicineForm): Promise<void> {
    await store(form);
    // Back from the form should not switch the camera on again.
    navigate("/medicines/new", { replace: Boolean(form.scanned?.pack) });
  }

  function start(given: Partial<TypedDetails>, scanned?: Scanned): void {
    const unit = (given.form && USUAL_UNITS[given.form]) ?? "";
    const details = { ...BLANK_DETAILS, unit, ...given };
    // What the label says is the person's own, even where it matched an entry.
    const filled = given.catalogId && !scanned?.label ? details : undefined;
    const form = { ...BLANK_FORM, details, filled, scanned, isHandedOver: true };
    if (stored?.details.name.trim() && !stored.isHandedOver) setWaiting(form);
    else void open(form);
  }

  const name = stored?.details.name ?? "";
  const question = waiting && !stored?.isHandedOver && (
    <Sheet title={t("title", { name })} onClose={() => setWaiting(null)}>
      <p>{t("text")}</p>
      <Button onClick={() => void open(waiting)}>{t("replace")}</Button>
      <Button variant="secondary" onClick={() => navigate("/medicines/new")}>
        {t("resume", { name })}
      </Button>
    </Sheet>
  );
  return { start, question };
}
