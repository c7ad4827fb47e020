import { Stethoscope } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { CsvButton } from "@/components/adherence/csv-button";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { FieldError } from "@/components/ui/field";
import type { Paper } from "@/lib/platform/pdf/vocabulary";
import { dayNumber } from "@/lib/platform/time/days";
import { firstChoice, rangeOf } from "@/lib/reports/period";
import { reportFileName } from "@/lib/reports/vocabulary";
import { PaperCard } from "./paper-card";
import { PdfMaker } from "./pdf-maker";
import { PeriodFields } from "./period-fields";

export function ReportCard({ paper }: { paper: Paper }): ReactNode {
  const t = useTranslations("reports");
  const words = useWords();
  const { today } = useRecord();
  const [choice, setChoice] = useState(() => firstChoice(today));
  const range = rangeOf(choice, today);
  return (
    <PaperCard icon={Stethoscope} title={t("report.title")} text={t("report.text")}>
      <PeriodFields choice={choice} onChange={(change) => setChoice({ ...choice, ...change })} />
      {typeof range === "string" ? (
        <FieldError>{t(`period.faults.${range}`)}</FieldError>
      ) : (
        <>
          <p className="text-sm text-muted">
            {t("period.summary", {
              from: words.date(range.from, "full"),
              to: words.date(range.to, "full"),
              days: dayNumber(range.to) - dayNumber(range.from) + 1,
            })}
          </p>
          <PdfMaker
            path="doses"
            query={{ ...range, paper }}
            fileName={reportFileName(range)}
            label={t("report.make")}
          />
          <CsvButton {...range} />
        </>
      )}
    </PaperCard>
  );
}
