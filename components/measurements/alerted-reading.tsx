import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ReadingFacts } from "./reading-list";
import { useReadingWords } from "./use-reading-words";
import { useAllSeries } from "./use-series";

/** What a reading's alert is about. */
export function AlertedReading({ id }: { id: string }): ReactNode {
  const t = useTranslations("measurements");
  const words = useReadingWords();
  const series = useAllSeries()?.find(({ readings }) => readings.some((each) => each.id === id));
  const reading = series?.readings.find((each) => each.id === id);
  if (!series || !reading) return null;
  const range = words.target(series.plan);
  return (
    <div className="flex flex-col gap-0.5">
      <p>{t(`types.${reading.type}`)}</p>
      <ReadingFacts reading={reading} plan={series.plan} />
      {range && <p className="text-sm text-muted">{t("target.line", { range })}</p>}
    </div>
  );
}
