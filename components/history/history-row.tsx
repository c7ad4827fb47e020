import { History } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkRow } from "@/components/shell/link-row";

export function HistoryRow({ medicationId }: { medicationId?: string }): ReactNode {
  const t = useTranslations("history");
  const query = medicationId ? `?medicine=${medicationId}` : "";
  return (
    <LinkRow href={`/health/history${query}`} icon={History} title={t("title")} hint={t("hint")} />
  );
}
