import { Siren } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { AlertedReading } from "@/components/measurements/alerted-reading";
import { useWords } from "@/components/record/use-words";
import { MedicineButton, useDoseDetail } from "@/components/today/dose-row";
import { DoseSheet } from "@/components/today/sheets";
import type { MedicineDose } from "@/lib/offline/days";
import { AlertActions } from "./alert-actions";
import { AlertFacts, WhoKnows } from "./alert-facts";
import { ReportedEffects } from "./reported-effects";
import { useAlertTitle } from "./use-alert-title";
import type { OpenAlert } from "./use-alerts";

interface AlertCardProps {
  alert: OpenAlert;
  /** Inside a person's card, beneath their name. */
  isNested?: boolean;
}

export function AlertCard({ alert, isNested }: AlertCardProps): ReactNode {
  const { kind, reportId } = alert;
  const words = useWords();
  const titleOf = useAlertTitle();
  const doseDetail = useDoseDetail();
  const heading = useId();
  const [chosenId, choose] = useState<string | null>(null);
  const chosen = alert.doses.find(({ id }) => id === chosenId);
  const Heading = isNested ? "h3" : "h2";
  const frame = isNested
    ? "border-t border-line pt-3"
    : "rounded-2xl border-2 border-bad bg-surface p-4";
  const detail = (dose: MedicineDose): string =>
    alert.dueAt ? doseDetail(dose) : `${words.time(dose.dueAt)} · ${doseDetail(dose)}`;

  return (
    <article aria-labelledby={heading} className={`flex flex-col gap-3 ${frame}`}>
      <div className="flex gap-2">
        <Siren aria-hidden className="text-bad" />
        <div className="min-w-0">
          <Heading id={heading} className="leading-tight font-bold text-bad">
            {titleOf(alert)}
          </Heading>
          <p className="text-sm text-muted">{words.moment(Date.parse(alert.raisedAt))}</p>
        </div>
      </div>
      {kind === "sideEffect" && reportId && <ReportedEffects reportId={reportId} />}
      {kind === "reading" && reportId && <AlertedReading id={reportId} />}
      <div className="empty:hidden">
        {alert.doses.map((dose) => (
          <MedicineButton
            key={dose.id}
            medication={dose.medication}
            detail={detail(dose)}
            onClick={() => choose(dose.id)}
          />
        ))}
      </div>
      <AlertFacts alert={alert} />
      <AlertActions alert={alert} />
      {/* Last, because an answer changes its length and must not move the buttons. */}
      <WhoKnows alert={alert} />
      {chosen && <DoseSheet dose={chosen} onClose={() => choose(null)} />}
    </article>
  );
}
