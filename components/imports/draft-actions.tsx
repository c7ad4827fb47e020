import { Archive, Check, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { MouseEvent, ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import type { Draft } from "@/lib/imports/drafts";
import { useReviewTick } from "./review-check";
import { useDraftActions } from "./use-draft-actions";

/** The next medicine slides under the finger, and the second half of a double tap is not for it. */
function singleTap(action: () => unknown): (event: MouseEvent) => void {
  return ({ detail }) => void (detail > 1 || action());
}

export function DraftActions({ draft }: { draft: Draft }): ReactNode {
  const t = useTranslations("importing.review");
  const { can } = useRecord();
  const actions = useDraftActions(draft);
  const { medication, schedule, reasons } = draft;
  const isOver = reasons.includes("courseOver");
  const tick = useReviewTick(schedule !== null && !isOver && reasons.length > 0);

  function confirm(): void {
    if (schedule && tick.allows()) void actions.confirm(schedule);
  }

  return (
    <>
      {tick.box}
      <div className="flex flex-wrap gap-2 *:flex-auto">
        {isOver && (
          <Button icon={Archive} onClick={singleTap(actions.keepAsHistory)}>
            {t("keep")}
          </Button>
        )}
        {schedule && !isOver && (
          <Button icon={Check} onClick={singleTap(confirm)}>
            {t("confirm")}
          </Button>
        )}
        <LinkButton
          href={`/medicines/edit?id=${medication.id}`}
          variant={schedule || isOver ? "secondary" : "primary"}
        >
          {t(schedule ? "change" : "complete")}
        </LinkButton>
      </div>
      {can("medications:erase") && (
        <Button
          variant="quiet"
          size="small"
          icon={Trash2}
          className="-my-1 self-center"
          onClick={singleTap(actions.discard)}
        >
          {t("discard")}
        </Button>
      )}
    </>
  );
}
