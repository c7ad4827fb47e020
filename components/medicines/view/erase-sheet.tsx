import { Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";
import { goBack } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { eraseMedicationWrite } from "@/lib/offline/compose";
import { formKey } from "../form/use-stored-form";

interface EraseSheetProps {
  medication: Medication;
  onClose: () => void;
}

/** The one action that asks first, since it cannot be undone. */
export function EraseSheet({ medication, onClose }: EraseSheetProps): ReactNode {
  const t = useTranslations("medicines.erase");
  const { save } = useRecord();
  const toast = useToast();
  const unfinishedEdit = useDraft(formKey(medication.id));

  async function erase(): Promise<void> {
    onClose();
    await unfinishedEdit.clear();
    await save(eraseMedicationWrite(medication));
    toast({ text: t("done") });
    goBack("/medicines");
  }

  return (
    <Sheet title={t("title", { name: medicineTitle(medication) })} onClose={onClose}>
      <p>{t("text")}</p>
      {medication.status === "active" && <p className="text-muted">{t("archiveInstead")}</p>}
      <Button onClick={onClose}>{t("keep")}</Button>
      <Button variant="danger" icon={Trash2} onClick={() => void erase()}>
        {t("confirm")}
      </Button>
    </Sheet>
  );
}
