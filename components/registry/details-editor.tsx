import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import { formatCard } from "@/lib/registry/cards";
import type { DeskPatient } from "@/lib/registry/schema";
import { DetailsFields } from "./details-fields";
import { saveDetails } from "./use-details";
import { useDetailsForm } from "./use-details-form";

interface DetailsEditorProps {
  patient: DeskPatient;
  onSaved: () => unknown;
}

export function DetailsEditor({ patient, onSaved }: DetailsEditorProps): ReactNode {
  const t = useTranslations("common");
  const cards = patient.cards.map((card) => ({ ...card, number: formatCard(card) }));
  const form = useDetailsForm({ ...patient, cards }, patient.holder === "nobody");
  const submit = form.submitting((details) => saveDetails(patient.id, details).then(onSaved));
  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-4">
      <DetailsFields form={form} />
      <ClinicFailure failure={form.failure} />
      <Button type="submit" disabled={form.busy}>
        {t("save")}
      </Button>
    </form>
  );
}
