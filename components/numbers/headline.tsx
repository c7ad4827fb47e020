import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { Numbers } from "@/lib/numbers/schema";
import { useFigures } from "./use-figures";

export function Headline({ numbers }: { numbers: Numbers }): ReactNode {
  const t = useTranslations("numbers.headline");
  const { number, share } = useFigures();
  const { noShows, rosters, waits, offers } = numbers;
  const hours = (field: "used" | "rostered"): number =>
    rosters.reduce((sum, roster) => sum + roster[field], 0) / 60;
  const [used, rostered] = [hours("used"), hours("rostered")];
  const { missed, visits } = noShows;
  const { accepted, daysGained: days } = offers;
  const made = accepted + offers.declined + offers.lapsed;
  const minutes = (value: number | null): string =>
    value === null ? number(null) : t("minutes", { minutes: number(value) });
  const tiles = [
    [t("noShows"), share(missed, visits), t("noShowsOf", { missed, visits })],
    [
      t("rosters"),
      share(used, rostered),
      t("rostersOf", { used: number(used), rostered: number(rostered) }),
    ],
    [t("wait"), minutes(waits.median), t("waitOf", { wait: minutes(waits.ninetieth) })],
    [t("offers"), share(accepted, made), t("offersOf", { accepted, made, days })],
  ];
  return (
    <dl className="grid grid-cols-2 gap-3 lg:grid-cols-4">
      {tiles.map(([name, value, detail]) => (
        <Card key={name}>
          <dt className="text-sm font-bold text-muted">{name}</dt>
          <dd className="text-3xl font-bold tabular-nums">{value}</dd>
          <dd className="text-sm text-muted">{detail}</dd>
        </Card>
      ))}
    </dl>
  );
}
