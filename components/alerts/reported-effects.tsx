import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useItems } from "@/components/record/use-items";

/** What a side effect's alert is about. */
export function ReportedEffects({ reportId }: { reportId: string }): ReactNode {
  const t = useTranslations("effects.severity");
  const report = useItems("effectReports")?.find(({ id }) => id === reportId);
  // A managed patient's report is a request until it is approved.
  const wish = useItems("requests")?.find(({ id }) => id === reportId)?.wish;
  const asked = wish?.kind === "sideEffect" && [{ name: wish.effect, severity: wish.severity }];
  const effects = report?.effects ?? asked;
  if (!effects) return null;
  return (
    <ul>
      {effects.map(({ name, severity }) => (
        <li key={name}>
          {name} · {t(severity)}
        </li>
      ))}
    </ul>
  );
}
