import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Numbers } from "@/lib/numbers/schema";
import { BandPlot, PLAIN, Plot, Topic } from "./plot";
import { useFigures } from "./use-figures";

export function Waits({ waits }: Pick<Numbers, "waits">): ReactNode {
  const t = useTranslations("numbers.waits");
  const { number } = useFigures();
  const { bands, byPractitioner: people } = waits;
  const medians = people.map(({ median }) => median ?? 0);
  return (
    <Topic topic="waits" isEmpty={waits.visits === 0}>
      <BandPlot title={t("bands")} bands={bands} measure={t("minutes")} unit={t("visits")} />
      <Plot
        isHorizontal
        title={t("byPractitioner")}
        unit={t("minutes")}
        labels={people.map(({ name }) => name)}
        series={[{ label: t("median"), look: PLAIN, values: medians }]}
        columns={[t("who"), t("visits"), t("median"), t("ninetieth")]}
        rows={people.map(({ visits, median, ninetieth }) =>
          [visits, median, ninetieth].map(number),
        )}
      />
    </Topic>
  );
}
