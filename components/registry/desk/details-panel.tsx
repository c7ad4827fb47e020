import { Contact, Pencil } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { Panel, PANEL_ACTION } from "@/components/accounts/panels/panel";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import type { DeskPatient } from "@/lib/registry/schema";
import { DetailsEditor } from "../details-editor";
import { DetailsFacts } from "../details-facts";
import { saveDetails } from "../use-details";

export interface PatientProps {
  patient: DeskPatient;
  onChange: () => void;
}

export function DetailsPanel({ patient, onChange }: PatientProps): ReactNode {
  const t = useTranslations("registry");
  const toast = useToast();
  const [isEditing, setEditing] = useState(false);
  const { run, busy, failure } = useTask();
  const confirm = (): Promise<void> => run(() => saveDetails(patient.id, patient).then(onChange));

  function saved(): void {
    setEditing(false);
    toast({ text: t("own.saved") });
    onChange();
  }

  return (
    <Panel icon={Contact} title={t("desk.details")}>
      {patient.doubtedAt && (
        <Notice tone="warn" title={t("doubt.title")}>
          <Button variant="secondary" size="small" disabled={busy} onClick={confirm}>
            {t("doubt.settle")}
          </Button>
        </Notice>
      )}
      <ClinicFailure failure={failure} />
      <DetailsFacts patient={patient} />
      <Button {...PANEL_ACTION} icon={Pencil} onClick={() => setEditing(true)}>
        {t("desk.edit")}
      </Button>
      {isEditing && (
        <Sheet title={t("desk.edit")} onClose={() => setEditing(false)}>
          <DetailsEditor patient={patient} onSaved={saved} />
        </Sheet>
      )}
    </Panel>
  );
}
