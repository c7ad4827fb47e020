import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { OFFER_OUTCOMES } from "@/lib/booking/waitlist/vocabulary";
import type { Numbers } from "@/lib/numbers/schema";
import { BandPlot, PLAIN, Plot, Topic } from "./plot";
import { useFigures } from "./use-figures";

const STATES = [...OFFER_OUTCOMES, "open"] as const;

export function Offers({ offers }: Pick<Numbers, "offers">): ReactNode {
  const t = useTranslations("numbers.offers");
  const { number } = useFigures();
  const { bands, daysGained, medianDays } = offers;
  const counts = STATES.map((state) => offers[state]);
  const gained = medianDays !== null && (
    <p className="font-bold">{t("gained", { days: daysGained, median: medianDays })}</p>
  );
  return (
    <Topic topic="offers" isEmpty={counts.every((count) => count === 0)} note={gained}>
      <Plot
        isHorizontal
        title={t("outcomes")}
        unit={t("unit")}
        labels={STATES.map((state) => t(`state.${state}`))}
        series={[{ label: t("unit"), look: PLAIN, values: counts }]}
        columns={[t("outcome"), t("unit")]}
        rows={counts.map((count) => [number(count)])}
      />
      {gained && <BandPlot title={t("bands")} bands={bands} measure={t("days")} unit={t("unit")} />}
    </Topic>
  );
}
