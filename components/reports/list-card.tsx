import { ClipboardList } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Paper } from "@/lib/platform/pdf/vocabulary";
import { LIST_FILE_NAME } from "@/lib/reports/vocabulary";
import { PaperCard } from "./paper-card";
import { PdfMaker } from "./pdf-maker";

export function ListCard({ paper }: { paper: Paper }): ReactNode {
  const t = useTranslations("reports.list");
  return (
    <PaperCard icon={ClipboardList} title={t("title")} text={t("text")}>
      <PdfMaker path="medicines" query={{ paper }} fileName={LIST_FILE_NAME} label={t("make")} />
    </PaperCard>
  );
}
