import { useTranslations } from "next-intl";
import { useEntry } from "@/components/catalog/use-entry";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { type ListChange, namesFromPage } from "@/lib/effects/checklist";
import { editChecklist } from "@/lib/effects/writes";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import type { Reversible } from "@/lib/offline/answers";

interface ChecklistControl {
  names: string[];
  /** The medicine's catalogue page, where it lists side effects. */
  page: { source: string; names: string[] } | null;
  edit(change: Partial<ListChange>): Reversible;
}

/** A medicine's checklist. Until someone changes it, it is the list on its catalogue page. */
export function useChecklist(medication: Medication | undefined): ChecklistControl | undefined {
  const t = useTranslations("effects.checklist");
  const patientId = useRecord().patient.id;
  const checklists = useItems("checklists");
  const found = useEntry(medication?.catalogId)?.page;
  if (!checklists || !medication) return undefined;

  const fromPage = namesFromPage(found?.sideEffects ?? []);
  const stored = checklists.find(({ id }) => id === medication.id);
  const names = stored?.names ?? fromPage;
  const list = { medicationId: medication.id, names, isStored: stored !== undefined };
  const about = { patientId, label: t("label", { name: medicineTitle(medication) }) };
  return {
    names,
    page: found && fromPage.length > 0 ? { source: found.source, names: fromPage } : null,
    edit: ({ add = [], remove = [] }) => editChecklist(about, list, { add, remove }),
  };
}
