import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { useForm } from "@/components/medicines/form/form-context";
import { useRecord } from "@/components/record/context";
import { useDecimalMark } from "@/components/record/use-decimal-mark";
import { useScheduleWords } from "@/components/schedule/use-schedule-words";
import { Button } from "@/components/ui/button";
import { toPlan } from "@/lib/medications/form/plan";
import type { proposalFor } from "@/lib/scanning/label/proposal";

/** Offers the schedule that the label spells out. It is filled in only at the person's tap. */
function Offer({ directions }: { directions: string }): ReactNode {
  const t = useTranslations("scanning.form");
  const { patient, today } = useRecord();
  const { details, plan, setParts } = useForm();
  const scheduleWords = useScheduleWords();
  const mark = useDecimalMark();
  const [rules, setRules] = useState<{ proposalFor: typeof proposalFor }>();
  useEffect(() => void import("@/lib/scanning/label/proposal").then(setRules), []);
  if (!rules || plan.isStaged || plan.rules.some(({ rhythm }) => rhythm)) return null;

  const medicine = [details.name, details.strength, details.form].join(" ");
  const context = { routine: patient, today, timeZone: patient.timeZone };
  const proposal = rules.proposalFor(directions, medicine, context);
  // An amount in another unit than the one chosen would be another dose.
  if (proposal?.unit !== details.unit) return <p className="text-sm">{t("noProposal")}</p>;
  const fill = (): void =>
    setParts({ plan: { ...toPlan(proposal.schedule, mark), begins: "today" } });
  return (
    <>
      <p className="text-sm">
        {t("proposal", { schedule: scheduleWords.brief(proposal.schedule, proposal.unit) })}
      </p>
      <Button variant="secondary" size="small" onClick={fill}>
        {t("useProposal")}
      </Button>
    </>
  );
}

/** Keeps the label's own words in view while the schedule is asked for. */
export function LabelDirections({ offers }: { offers: boolean }): ReactNode {
  const t = useTranslations("scanning.form");
  const directions = useForm().scanned?.label?.directions;
  if (!directions) return null;
  return (
    <div className="flex flex-col gap-2 rounded-2xl bg-soft p-4">
      <h2 className="text-sm font-bold">{t("directions")}</h2>
      <blockquote className="border-l-4 border-control pl-3">{directions}</blockquote>
      {offers && <Offer directions={directions} />}
    </div>
  );
}
