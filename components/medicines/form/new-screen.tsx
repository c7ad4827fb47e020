import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useRecordKey } from "@/components/record/use-draft";
import { useLabelText } from "@/components/scanning/use-label-text";
import { navigate } from "@/components/shell/navigation";
import { Notice } from "@/components/ui/notice";
import { useToast } from "@/components/ui/toast";
import { BLANK_FORM, type FormContext } from "@/lib/medications/form/form";
import { type Sound, toNewMedication } from "@/lib/medications/form/requests";
import { MAX_MEDICATIONS } from "@/lib/medications/vocabulary";
import { addMedicationWrite } from "@/lib/offline/compose";
import { offerStock } from "@/lib/offline/stock-offer";
import { offerBarcode } from "@/lib/scanning/offer";
import { FormFlow } from "./form-flow";
import { formKey, useStoredForm } from "./use-stored-form";

export default function NewScreen(): ReactNode {
  const t = useTranslations("medicineForm");
  const { account, patient, medications, save } = useRecord();
  const toast = useToast();
  const stored = useStoredForm(useRecordKey(formKey()));
  const labelText = useLabelText();
  const full = medications.size >= MAX_MEDICATIONS && t("full", { max: MAX_MEDICATIONS });

  async function add(sound: Sound, context: FormContext): Promise<(() => void) | null> {
    if (full) {
      toast({ text: full });
      return null;
    }
    const { pack, isShared, label } = stored.form?.scanned ?? {};
    const medicine = { ...toNewMedication(sound, context), ...(pack && { barcodes: [pack.gtin] }) };
    const write = addMedicationWrite(patient.id, medicine);
    await save(write);
    const { patientId, medicationId } = write;
    await offerStock(account.id, { patientId, medicationId, expiresOn: pack?.expiresOn });
    if (pack && isShared) void offerBarcode(account.id, pack.gtin, medicine);
    if (label && !label.hasMore) await labelText.clear();
    toast({ text: t("done.added", { name: sound.details.name ?? "" }) });
    return () => navigate(label?.hasMore ? "/medicines/label" : "/medicines", { replace: true });
  }

  if (stored.form === undefined) return null;
  return (
    <FormFlow
      form={stored.form ?? BLANK_FORM}
      stored={stored}
      back="/medicines"
      notice={full && <Notice tone="warn" title={full} />}
      onSave={add}
    />
  );
}
