import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { capitalise, useWords } from "@/components/record/use-words";
import type { CodedDosage, Order } from "@/lib/medications/schema";

type Range = NonNullable<CodedDosage["rhythm"]>["times"];

function useCodedWords(): (coded: CodedDosage) => string {
  const t = useTranslations("importing.source");
  const words = useWords();

  function span({ low, high }: Range, last: string = words.number(high)): string {
    if (low === high) return last;
    return low === 0
      ? t("openRange", { high: last })
      : t("range", { low: words.number(low), high: last });
  }

  function amountWords(amount: NonNullable<CodedDosage["amount"]>): string {
    if (amount.unit) return span(amount, words.amount(amount.high, amount.unit));
    return t("noUnit", { amount: span(amount) });
  }

  function rhythmWords({ times, period, unit }: NonNullable<CodedDosage["rhythm"]>): string {
    const often = t("times", { count: times.high, times: span(times) });
    return `${often} ${t(`per.${unit}`, { count: period.high, period: span(period) })}`;
  }

  return ({ amount, rhythm, asNeeded, days }) => {
    const parts = [
      amount && amountWords(amount),
      rhythm && rhythmWords(rhythm),
      asNeeded && t("asNeeded"),
      days && t("days", { count: days }),
    ];
    return capitalise(parts.filter(Boolean).join(", "));
  };
}

/** What the file said: its free text word for word, and its coded fields put into words. */
export function SourceWords({ order }: { order: Order }): ReactNode {
  const t = useTranslations("importing.source");
  const coded = (order.coded ?? []).map(useCodedWords()).filter(Boolean);
  return (
    <div className="flex flex-col gap-2">
      {order.words.map((line) => (
        <blockquote key={line} className="border-l-4 border-control pl-3">
          {line}
        </blockquote>
      ))}
      {coded.length > 0 && (
        <div className={order.words.length > 0 ? "text-sm text-muted" : ""}>
          {order.words.length > 0 && <p>{t("coded")}</p>}
          {coded.map((line, index) => (
            <p key={index}>{line}</p>
          ))}
        </div>
      )}
      {order.words.length + coded.length === 0 && <p className="text-muted">{t("nothing")}</p>}
    </div>
  );
}
