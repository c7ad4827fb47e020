import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RowList, Section } from "@/components/ui/card";
import type { Skipped } from "@/lib/imports/reading";
import { Disclosure } from "@/components/ui/disclosure";

const MOST_ROWS = 100;

export function SkippedList({ skipped }: { skipped: Skipped[] }): ReactNode {
  const t = useTranslations("importing");
  const types = skipped.filter(({ code }) => code === "otherType");
  const entries = skipped.filter(({ code }) => code !== "otherType");
  const total = types.reduce((sum, { count = 1 }) => sum + count, 0);
  const reason = ({ code, detail = "", count = 1 }: Skipped): string =>
    t(`skips.${code}`, { detail, count });
  if (skipped.length === 0) return null;

  return (
    <Section title={t("found.leftOut")}>
      {entries.length > 0 && (
        <RowList>
          {entries.slice(0, MOST_ROWS).map((entry, index) => (
            <li key={index} className="px-4 py-3">
              {reason(entry)}
              <span className="block text-xs text-muted">
                {t("found.place", { where: entry.where })}
              </span>
            </li>
          ))}
          {entries.length > MOST_ROWS && (
            <li className="px-4 py-3">{t("found.more", { count: entries.length - MOST_ROWS })}</li>
          )}
        </RowList>
      )}
      {types.length > 0 && (
        <Disclosure title={t("found.otherTitle", { count: total })} hint={t("found.otherHint")}>
          <ul className="flex flex-col gap-1 text-sm">
            {types.slice(0, MOST_ROWS).map((type) => (
              <li key={type.where}>{reason(type)}</li>
            ))}
          </ul>
        </Disclosure>
      )}
    </Section>
  );
}
