import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ListCard } from "./list-card";
import { PrintFrame } from "./print-frame";

export default function PrintListScreen(): ReactNode {
  const t = useTranslations("reports.list");
  return (
    <PrintFrame title={t("print")} back="/medicines">
      {(paper) => <ListCard paper={paper} />}
    </PrintFrame>
  );
}
