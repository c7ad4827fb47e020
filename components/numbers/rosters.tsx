import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Look } from "@/components/charts/looks";
import type { Numbers } from "@/lib/numbers/schema";
import { PLAIN, Plot, Topic } from "./plot";
import { useFigures } from "./use-figures";

const PARTS = ["used", "missed", "free"] as const;
const LOOKS: Record<(typeof PARTS)[number], Look> = {
  used: PLAIN,
  missed: { fill: "--bad", ink: "--surface", sign: "cross" },
  free: { fill: "--soft", ink: "--brand", sign: "dash" },
};

export function Rosters({ rosters }: Pick<Numbers, "rosters">): ReactNode {
  const t = useTranslations("numbers.rosters");
  const { number, share } = useFigures();
  const hours = rosters.map(({ rostered, used, missed }) => ({
    rostered: rostered / 60,
    used: used / 60,
    missed: missed / 60,
    free: (rostered - used - missed) / 60,
  }));
  return (
    <Topic topic="rosters" isEmpty={rosters.length === 0}>
      <Plot
        isHorizontal
        title={t("plot")}
        unit={t("hours")}
        labels={rosters.map(({ name }) => name)}
        series={PARTS.map((part) => {
          return { label: t(part), look: LOOKS[part], values: hours.map((each) => each[part]) };
        })}
        columns={[t("who"), t("rostered"), ...PARTS.map((part) => t(part)), t("use")]}
        rows={hours.map((each) => [
          number(each.rostered),
          ...PARTS.map((part) => number(each[part])),
          share(each.used, each.rostered),
        ])}
      />
    </Topic>
  );
}
