import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ListCard } from "./list-card";
import { PrintFrame } from "./print-frame";
import { ReportCard } from "./report-card";

export default function ReportsScreen(): ReactNode {
  const t = useTranslations("reports");
  return (
    <PrintFrame title={t("title")} back="/health">
      {(paper) => (
        <>
          <ReportCard paper={paper} />
          <ListCard paper={paper} />
        </>
      )}
    </PrintFrame>
  );
}
