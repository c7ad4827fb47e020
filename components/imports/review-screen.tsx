import { ListChecks } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { EmptyState } from "@/components/ui/states";
import { draftsOf } from "@/lib/imports/drafts";
import { DraftCard } from "./draft-card";
import { RoutineEditor } from "./routine-editor";

export default function ReviewScreen(): ReactNode {
  const t = useTranslations("importing.review");
  const { medications, patient, today } = useRecord();
  const drafts = draftsOf([...medications.values()], patient, today);

  // The count in the title also brings focus back to the top when a card goes.
  return (
    <Screen title={t("title", { count: drafts.length })} back="/medicines">
      {drafts.length === 0 ? (
        <EmptyState icon={ListChecks} title={t("emptyTitle")} text={t("emptyText")}>
          <LinkButton href="/today">{t("toToday")}</LinkButton>
          <LinkButton href="/medicines/import" variant="secondary">
            {t("toImport")}
          </LinkButton>
        </EmptyState>
      ) : (
        <p>{t("intro")}</p>
      )}
      {drafts.some(({ order }) => order.timesProposed) && <RoutineEditor />}
      {drafts.map((draft) => (
        <DraftCard key={draft.medication.id} draft={draft} />
      ))}
    </Screen>
  );
}
