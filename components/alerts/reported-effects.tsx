import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useItems } from "@/components/record/use-items";

/** What a side effect's alert is about. */
export function ReportedEffects({ reportId }: { reportId: string }): ReactNode {
  const t = useTranslations("effects.severity");
  const report = useItems("effectReports")?.find(({ id }) => id === reportId);
  if (!report) return null;
  return (
    <ul>
      {report.effects.map(({ name, severity }) => (
        <li key={name}>
          {name} · {t(severity)}
        </li>
      ))}
    </ul>
  );
}
