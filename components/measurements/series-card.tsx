import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Link } from "@/components/shell/navigation";
import { CARD_CLASS } from "@/components/ui/card";
import { pointsOf } from "@/lib/measurements/figures";
import type { Series } from "@/lib/measurements/plan";
import type { Reading } from "@/lib/measurements/schema";
import { inUnit, verdictOn } from "@/lib/measurements/target";
import { addsUp } from "@/lib/measurements/vocabulary";
import { AddButton } from "./add-button";
import { ICONS } from "./icons";
import { useReadingWords } from "./use-reading-words";
import { HOME } from "./use-series";
import { VerdictBadge } from "./verdict-badge";

function Figure({ reading, detail }: { reading: Reading; detail: string }): ReactNode {
  const words = useReadingWords();
  return (
    <>
      <p>
        <span className="text-2xl font-bold">{words.figure(reading)}</span>{" "}
        <span className="text-muted">{words.unit(reading.unit)}</span>
      </p>
      <p className="text-sm text-muted">{detail}</p>
    </>
  );
}

function Latest({ series }: { series: Series }): ReactNode {
  const t = useTranslations("measurements");
  const { patient, today } = useRecord();
  const { moment } = useWords();
  const { plan, readings } = series;
  const latest = readings.at(-1);
  if (addsUp(plan.type)) {
    const [total] = pointsOf(series, patient.zones, { from: today, to: today });
    if (total) return <Figure reading={total} detail={t("soFar")} />;
    return <p className="text-muted">{t("noneToday")}</p>;
  }
  if (!latest) return <p className="text-muted">{t("noneYet")}</p>;
  const detail = [moment(Date.parse(latest.at)), latest.meal && t(`meals.${latest.meal}`)];
  return (
    <>
      <Figure reading={inUnit(latest, plan.unit)} detail={detail.filter(Boolean).join(" · ")} />
      <p className="mt-1 empty:hidden">
        <VerdictBadge verdict={verdictOn(latest, plan)} />
      </p>
    </>
  );
}

/** One type's latest reading, and the ways to its plot and to a new one. */
export function SeriesCard({ series }: { series: Series }): ReactNode {
  const t = useTranslations("measurements.types");
  const { id, type } = series.plan;
  const Icon = ICONS[type];
  return (
    <li className={CARD_CLASS}>
      <Link
        href={`${HOME}/view?id=${id}`}
        className="flex min-h-13 items-center gap-3 rounded-2xl px-4 pt-2"
      >
        <Icon aria-hidden className="text-brand" size={26} />
        <h2 className="min-w-0 flex-1 font-bold">{t(type)}</h2>
        <ChevronRight aria-hidden className="text-muted" />
      </Link>
      <div className="flex flex-wrap items-end justify-between gap-3 px-4 pb-4">
        <div className="min-w-0 flex-[1_1_9rem] self-center">
          <Latest series={series} />
        </div>
        <AddButton series={series} variant="soft" size="small" />
      </div>
    </li>
  );
}
