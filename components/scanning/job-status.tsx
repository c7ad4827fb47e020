import { CloudOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { MAX_PHOTO_MEGABYTES } from "@/lib/scanning/readers/picture";
import type { ScanJob } from "./use-scan-job";

/** How far the work has come, with a way to stop it; or why it failed. */
export function JobStatus({ job: { progress, fault, cancel } }: { job: ScanJob }): ReactNode {
  const t = useTranslations();
  const id = useId();
  if (fault) {
    const icon = fault === "notLoaded" ? CloudOff : undefined;
    const title = t(`scanning.fault.${fault}`, { megabytes: MAX_PHOTO_MEGABYTES });
    return <Notice tone="warn" role="alert" icon={icon} title={title} />;
  }
  if (!progress || progress.stage === "watching") return null;
  const percent = Math.round(progress.done * 100);
  return (
    <Card className="flex flex-col gap-3">
      <p id={id} role="status" className="font-bold">
        {t(`scanning.progress.${progress.stage}`)}
      </p>
      <div
        role="progressbar"
        aria-labelledby={id}
        aria-valuenow={percent}
        className="h-3 overflow-hidden rounded-full border border-control bg-soft"
      >
        <div className="h-full bg-brand transition-[width]" style={{ width: `${percent}%` }} />
      </div>
      <Button variant="secondary" onClick={cancel}>
        {t("common.cancel")}
      </Button>
    </Card>
  );
}
