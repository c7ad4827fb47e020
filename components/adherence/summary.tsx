import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Swatch } from "@/components/charts/swatch";
import type { Tally } from "@/lib/adherence/schema";
import { RESULTS } from "@/lib/adherence/vocabulary";
import { MARK_LOOKS } from "./marks";
import { useFigureWords } from "./use-figure-words";

/** Says which doses the rate leaves out. */
export function LeftOut({ total }: { total: Tally }): ReactNode {
  const t = useTranslations("adherence.leftOut");
  const { suspended, takenWhileSuspended: taken, beforeEntry } = total;
  return (
    <div className="flex flex-col gap-1 text-sm text-muted empty:hidden">
      {suspended > 0 && <p>{t("suspended", { count: suspended, taken })}</p>}
      {beforeEntry > 0 && <p>{t("beforeEntry", { count: beforeEntry })}</p>}
    </div>
  );
}

export function Summary({ total }: { total: Tally }): ReactNode {
  const t = useTranslations("adherence");
  const words = useFigureWords();
  const format = useFormatter();
  if (total.due === 0) return <p className="py-4 text-center text-muted">{t("nothingDue")}</p>;
  return (
    <>
      <p className="text-center">
        <span className="block text-3xl font-bold text-brand">{words.percent(total)}</span>
        {t("takenOf", { taken: total.taken, due: total.due })}
      </p>
      <dl className="grid grid-cols-[repeat(auto-fit,minmax(min(8rem,100%),1fr))] gap-2">
        {RESULTS.map((result) => (
          <div key={result} className="rounded-xl bg-page px-3 py-2">
            <dt className="flex items-center gap-2 text-sm text-muted">
              <Swatch look={MARK_LOOKS[result]} />
              {t(`marks.${result}`)}
            </dt>
            <dd className="text-xl font-bold">{format.number(total[result])}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
