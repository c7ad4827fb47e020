import { ListChecks } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { navigate } from "@/components/shell/navigation";
import { useReversible } from "@/components/today/use-answer";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import type { Entry } from "@/lib/catalog/schema";
import { namesFromPage, untracked } from "@/lib/effects/checklist";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { useChecklist } from "./use-checklist";

interface TrackProps {
  medication: Medication;
  names: string[];
  children: string;
}

function Track({ medication, names, children }: TrackProps): ReactNode {
  const t = useTranslations("effects.track");
  const checklist = useChecklist(medication);
  const commit = useReversible();

  async function track(): Promise<void> {
    if (!checklist) return;
    const change = checklist.edit({ add: untracked(checklist.names, names) });
    await commit([change], t("done", { name: medicineTitle(medication) }));
    navigate(`/health/side-effects?medicine=${medication.id}`);
  }

  return (
    <Button variant="secondary" icon={ListChecks} disabled={!checklist} onClick={track}>
      {children}
    </Button>
  );
}

/** On a catalogue page: puts its side effects on the checklist of one of the record's medicines. */
export function TrackThese({ entry }: { entry: Pick<Entry, "id" | "page"> }): ReactNode {
  const t = useTranslations("effects.track");
  const { medications, can } = useRecord();
  const [isAsking, setAsking] = useState(false);
  const names = namesFromPage(entry.page?.sideEffects ?? []);
  if (names.length === 0 || !can("effects:report")) return null;

  const active = [...medications.values()].filter(({ status }) => status === "active");
  const [own, ...twins] = active.filter(({ catalogId }) => catalogId === entry.id);
  if (own && twins.length === 0) {
    return (
      <Track medication={own} names={names}>
        {t("action")}
      </Track>
    );
  }
  const offered = own ? [own, ...twins] : active;
  return (
    <>
      <Button variant="secondary" icon={ListChecks} onClick={() => setAsking(true)}>
        {t("action")}
      </Button>
      {isAsking && (
        <Sheet title={t("action")} onClose={() => setAsking(false)}>
          {!own && <p>{t("onceAdded")}</p>}
          {offered.length > 0 && <p className="font-bold">{t(own ? "which" : "orWhich")}</p>}
          {offered.map((medication) => (
            <Track key={medication.id} {...{ medication, names }}>
              {medicineTitle(medication)}
            </Track>
          ))}
        </Sheet>
      )}
    </>
  );
}
