import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useDraft } from "@/components/record/use-draft";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { LOST_RECORDS, type LostRecord } from "@/lib/offline/records";

/** Says which records have left this device, and what went with them unsent. */
export function LostRecords(): ReactNode {
  const t = useTranslations();
  const { stored, clear } = useDraft<LostRecord[]>(LOST_RECORDS);
  if (!stored) return null;
  return (
    <Notice tone="warn" role="status">
      {stored.map((lost, index) => (
        <p key={index}>{t("circle.people.lost", { ...lost })}</p>
      ))}
      <Button size="small" variant="secondary" onClick={clear}>
        {t("common.close")}
      </Button>
    </Notice>
  );
}
