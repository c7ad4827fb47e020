import { useTranslations } from "next-intl";
import { type ReactNode, useMemo, useState } from "react";
import { WhyField } from "@/components/history/why-field";
import { useRecord } from "@/components/record/context";
import { useDecimalMark } from "@/components/record/use-decimal-mark";
import { goBack, navigate, useQuery } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useToast } from "@/components/ui/toast";
import { withWhy } from "@/lib/history/why";
import { followRoutine } from "@/lib/imports/anchors";
import { regimenOf } from "@/lib/medications/change";
import { hasHistory } from "@/lib/medications/form/counting";
import {
  carryOver,
  type FormContext,
  type MedicineForm,
  openForm,
} from "@/lib/medications/form/form";
import { type Sound, toChanges } from "@/lib/medications/form/requests";
import type { Medication } from "@/lib/medications/schema";
import { UnknownMedicine } from "../unknown-medicine";
import { toWrites } from "../use-change-medicine";
import { FormFlow } from "./form-flow";
import { formKey, useStoredForm } from "./use-stored-form";

/** An import opens with the times that its review showed. */
function useFreshForm(medication: Medication): MedicineForm {
  const { patient } = useRecord();
  const decimalMark = useDecimalMark();
  return useMemo(() => {
    const { order, versions, schedule } = medication;
    const proposed = order && versions.length === 0 ? followRoutine(order, patient) : null;
    return openForm(medication, proposed ?? schedule, decimalMark);
  }, [medication, patient, decimalMark]);
}

function EditForm({ medication }: { medication: Medication }): ReactNode {
  const t = useTranslations("medicineForm");
  const { medications, save } = useRecord();
  const toast = useToast();
  const stored = useStoredForm(formKey(medication.id));
  const fresh = useFreshForm(medication);
  const [why, setWhy] = useState("");
  const [isSaved, setSaved] = useState(false);
  const form = stored.form ?? fresh;
  const base = form.base?.medication ?? medication;
  const isStale = base.version !== medication.version && !isSaved;
  const view = `/medicines/view?id=${medication.id}`;

  function leave(): void {
    if (base.status !== "draft") return goBack(view);
    const others = [...medications.values()].filter(({ id }) => id !== base.id);
    if (others.some(({ status }) => status === "draft")) goBack("/medicines/review");
    else navigate("/medicines", { replace: true });
  }

  async function change(sound: Sound, context: FormContext): Promise<(() => void) | null> {
    if (isStale) {
      scrollTo(0, 0);
      toast({ text: t("stale.first") });
      return null;
    }
    // The first dose can fall due between changing the unit and saving it.
    if (sound.details.unit && hasHistory(regimenOf(base, context), base.createdAt, context.now)) {
      stored.keep({ ...form, details: { ...form.details, unit: base.unit } });
      toast({ text: t("kind.lockedText") });
      return null;
    }
    const changes = toChanges(base, sound, form.plan.bridges, context);
    await save(...toWrites(base, withWhy(changes, why)));
    setSaved(true);
    const done = base.status === "active" ? "saved" : "confirmed";
    toast({ text: t(`done.${changes.length > 0 ? done : "unchanged"}`) });
    return leave;
  }

  const staleNotice = isStale && (
    <Notice tone="warn" role="status" title={t("stale.title")}>
      <p>{t("stale.text")}</p>
      <Button size="small" onClick={() => stored.keep(carryOver(form, fresh))}>
        {t("stale.keep")}
      </Button>
      <Button variant="secondary" size="small" onClick={stored.startAfresh}>
        {t("resumed.afresh")}
      </Button>
    </Notice>
  );

  if (stored.form === undefined) return null;
  const back = base.status === "draft" ? "/medicines/review" : view;
  return (
    <FormFlow form={form} stored={stored} back={back} notice={staleNotice} onSave={change}>
      {base.status === "active" && <WhyField value={why} onChange={setWhy} />}
    </FormFlow>
  );
}

export default function EditScreen(): ReactNode {
  const id = useQuery("id") ?? "";
  const medication = useRecord().medications.get(id);
  return medication ? <EditForm key={id} medication={medication} /> : <UnknownMedicine />;
}
