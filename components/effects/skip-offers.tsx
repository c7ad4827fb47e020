import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";
import { useItems } from "@/components/record/use-items";
import { useNow } from "@/components/record/use-now";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { isFreshAndSevere, isUnreported } from "@/lib/effects/recent";
import { medicineTitle } from "@/lib/medications/words";
import type { MedicineDose } from "@/lib/offline/days";
import { MINUTE } from "@/lib/platform/time/zone";
import { ReportLink } from "./report-link";
import { SevereNotice } from "./severity";
import { useReports } from "./use-reports";

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

/** After a skip for a side effect, asks which one it was until that is said or declined. */
export default function SkipOffers({ doses }: { doses: MedicineDose[] }): ReactNode {
  const t = useTranslations("effects.offer");
  const { patient } = useRecord();
  const now = useNow(MINUTE);
  const reports = useReports();
  const requests = useItems("requests");
  const declined = useDraft<string[]>(`effect-offers-declined:${patient.id}`);
  if (!reports || !requests || declined.stored === undefined) return null;

  const asked = requests.filter(({ wish }) => wish.kind === "sideEffect");
  const told = [...reports, ...asked.map((one) => ({ ...one, at: one.madeAt }))];
  const dose = doses.findLast(
    (each) => !declined.stored?.includes(each.id) && isUnreported(each, told),
  );
  if (!dose) return reports.some((report) => isFreshAndSevere(report, now)) && <SevereNotice />;
  return (
    <div ref={bringIntoView}>
      <Notice
        tone="info"
        role="status"
        title={t("title", { name: medicineTitle(dose.medication) })}
      >
        <p>{t("text")}</p>
        <div className="flex flex-wrap gap-2">
          <ReportLink medicationId={dose.medicationId} size="small" />
          <Button
            variant="quiet"
            size="small"
            onClick={() => declined.store(doses.map(({ id }) => id))}
          >
            {t("decline")}
          </Button>
        </div>
      </Notice>
    </div>
  );
}
