import { Activity, ListChecks } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { LinkRow } from "@/components/shell/link-row";
import { LinkButton } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Card, RowList } from "@/components/ui/card";
import { EmptyState, Loading } from "@/components/ui/states";
import { bodyMassIndex } from "@/lib/measurements/figures";
import type { Series } from "@/lib/measurements/plan";
import { inUnit } from "@/lib/measurements/target";
import { SeriesCard } from "./series-card";
import { useReadingWords } from "./use-reading-words";
import { HOME, useAllSeries } from "./use-series";

function BodyMass({ all }: { all: Series[] }): ReactNode {
  const t = useTranslations("measurements.bmi");
  const { number } = useWords();
  const { reading } = useReadingWords();
  const [weight, height] = ["weight", "height"].map((type) => {
    const series = all.find(({ plan }) => plan.type === type && plan.isOn);
    const latest = series?.readings.at(-1);
    return series && latest && { latest, words: reading(inUnit(latest, series.plan.unit)) };
  });
  if (!weight || !height) return null;
  return (
    <Card>
      <h2 className="font-bold">{t("title")}</h2>
      <p className="text-2xl font-bold">{number(bodyMassIndex(weight.latest, height.latest))}</p>
      <p className="text-sm text-muted">
        {t("from", { weight: weight.words, height: height.words })}
      </p>
    </Card>
  );
}

function Overview({ all }: { all: Series[] }): ReactNode {
  const t = useTranslations("measurements");
  const mayPlan = useRecord().can("measurements:plan");
  const shown = all.filter(({ plan }) => plan.isOn);
  if (shown.length === 0) {
    return (
      <EmptyState icon={Activity} title={t("empty")} text={t(mayPlan ? "emptyText" : "emptyAsk")}>
        {mayPlan && <LinkButton href={`${HOME}/choose`}>{t("choose.title")}</LinkButton>}
      </EmptyState>
    );
  }
  return (
    <>
      <ul className="grid gap-3 sm:grid-cols-2">
        {shown.map((series) => (
          <SeriesCard key={series.plan.id} series={series} />
        ))}
      </ul>
      <BodyMass all={all} />
      {mayPlan && (
        <RowList>
          <LinkRow href={`${HOME}/choose`} icon={ListChecks} title={t("choose.title")} />
        </RowList>
      )}
      <p className="mt-2 text-sm text-muted">{t("noAdvice")}</p>
    </>
  );
}

/** The latest of each thing that is measured. The rest stays out of sight. */
export default function MeasurementsScreen(): ReactNode {
  const t = useTranslations();
  const all = useAllSeries();
  return (
    <Screen title={t("measurements.title")} back="/health">
      {all ? <Overview all={all} /> : <Loading label={t("common.loading")} />}
    </Screen>
  );
}
