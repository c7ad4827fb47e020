import { FileSearch } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { navigate } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/states";
import { useToast } from "@/components/ui/toast";
import { forOwner } from "@/lib/imports/people";
import type { Reading } from "@/lib/imports/reading";
import { toMedication } from "@/lib/imports/to-medication";
import { hasEnded } from "@/lib/medications/change";
import { MAX_MEDICATIONS } from "@/lib/medications/vocabulary";
import { addMedicationWrite } from "@/lib/offline/compose";
import { CurrentList, NameList } from "./found-lists";
import { SkippedList } from "./skipped-list";

interface FoundScreenProps {
  fileName: string;
  reading: Reading;
  onBack: () => void;
}

/** What a file holds, before any of it is stored. */
export function FoundScreen({ fileName, reading, onBack }: FoundScreenProps): ReactNode {
  const t = useTranslations("importing.found");
  const { patient, medications, save } = useRecord();
  const toast = useToast();
  const [saving, setSaving] = useState<"no" | "busy" | "failed">("no");
  // As the record stood when the file was read, so that the lists hold still while they are saved.
  const [knownIds] = useState(() => new Set(medications.keys()));

  const { records, skipped, strangers } = forOwner(reading, patient);
  const all = records.map((record) => toMedication(record, patient.id));
  const fresh = all.filter(({ id }) => !knownIds.has(id));
  const current = fresh.filter(({ order }) => !hasEnded(order));
  const fits = knownIds.size + fresh.length <= MAX_MEDICATIONS;

  async function store(): Promise<void> {
    setSaving("busy");
    try {
      await save(...fresh.map((medication) => addMedicationWrite(patient.id, medication)));
    } catch {
      return setSaving("failed");
    }
    if (current.length === 0) toast({ text: t("historyAdded", { count: fresh.length }) });
    navigate(current.length > 0 ? "/medicines/review" : "/medicines", { replace: true });
  }

  const footer =
    fresh.length > 0 && fits ? (
      <>
        {saving === "failed" && (
          <Notice tone="bad" role="alert">
            {t("notSaved")}
          </Notice>
        )}
        <Button disabled={saving === "busy"} onClick={() => void store()}>
          {t(strangers.length > 0 ? "importAnyway" : "import", { count: fresh.length })}
        </Button>
      </>
    ) : (
      <Button variant="secondary" onClick={onBack}>
        {t("another")}
      </Button>
    );

  return (
    <Screen title={t("title")} kicker={fileName} back={onBack} footer={footer}>
      {strangers.length > 0 && fresh.length > 0 && (
        <Notice tone="warn" title={t("strangersTitle", { count: strangers.length })}>
          {t("strangers", { names: strangers.join(", "), owner: patient.name })}
        </Notice>
      )}
      {!fits && <Notice tone="bad">{t("tooMany", { limit: MAX_MEDICATIONS })}</Notice>}
      {fresh.length === 0 && (
        <EmptyState icon={FileSearch} title={t(all.length > 0 ? "nothingNew" : "none")} />
      )}
      <CurrentList medications={current} />
      <NameList kind="history" medications={fresh.filter(({ order }) => hasEnded(order))} />
      <NameList kind="known" medications={all.filter(({ id }) => knownIds.has(id))} />
      <SkippedList skipped={skipped} />
    </Screen>
  );
}
