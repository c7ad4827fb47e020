import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RowList, Section } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import type { ReasonCount } from "@/lib/adherence/schema";
import { LATE_MINUTES } from "@/lib/dosing/timing";

const POINTS = ["log", "rate", "late", "missed", "leftOut", "beforeEntry", "day"] as const;

export function Reasons({ reasons }: { reasons: readonly ReasonCount[] }): ReactNode {
  const t = useTranslations();
  if (reasons.length === 0) return null;
  return (
    <Section title={t("adherence.reasons.title")}>
      <RowList>
        {reasons.map(({ code, words, count }) => (
          <li key={words ?? code} className="flex flex-wrap justify-between gap-x-4 px-4 py-3">
            <span className="min-w-0">
              {words ?? t(code === "none" ? "adherence.reasons.none" : `today.reasons.${code}`)}
            </span>
            <span className="font-bold">{t("adherence.reasons.times", { count })}</span>
          </li>
        ))}
      </RowList>
    </Section>
  );
}

export function HowComputed(): ReactNode {
  const t = useTranslations("adherence.how");
  return (
    <Disclosure title={t("title")} hint={t("hint")}>
      <ul className="flex list-disc flex-col gap-2 pl-5 text-sm">
        {POINTS.map((point) => (
          <li key={point}>{t(point, { minutes: LATE_MINUTES })}</li>
        ))}
      </ul>
    </Disclosure>
  );
}
