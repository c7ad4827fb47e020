import { Archive, Check, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type MouseEvent, type ReactNode, useState } from "react";
import { LinkButton } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import { Choice } from "@/components/ui/choice";
import { FieldError } from "@/components/ui/field";
import type { Draft } from "@/lib/imports/drafts";
import { useDraftActions } from "./use-draft-actions";

/** The next medicine slides under the finger, and the second half of a double tap is not for it. */
function singleTap(action: () => unknown): (event: MouseEvent) => void {
  return ({ detail }) => void (detail > 1 || action());
}

export function DraftActions({ draft }: { draft: Draft }): ReactNode {
  const t = useTranslations("importing.review");
  const actions = useDraftActions(draft);
  const [isChecked, setChecked] = useState(false);
  const [wasHasty, setHasty] = useState(false);
  const { medication, schedule, reasons } = draft;
  const isOver = reasons.includes("courseOver");
  const needsTick = schedule !== null && !isOver && reasons.length > 0;

  function confirm(): void {
    if (needsTick && !isChecked) setHasty(true);
    else if (schedule) void actions.confirm(schedule);
  }

  return (
    <>
      {needsTick && (
        <Choice
          type="checkbox"
          label={t("checked")}
          checked={isChecked}
          onChange={(event) => setChecked(event.target.checked)}
        />
      )}
      {needsTick && wasHasty && !isChecked && <FieldError>{t("checkFirst")}</FieldError>}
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
      <Button
        variant="quiet"
        size="small"
        icon={Trash2}
        className="-my-1 self-center"
        onClick={singleTap(actions.discard)}
      >
        {t("discard")}
      </Button>
    </>
  );
}
