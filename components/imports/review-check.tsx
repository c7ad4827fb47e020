import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Choice } from "@/components/ui/choice";
import { FieldError } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import type { DraftReason } from "@/lib/imports/drafts";

export function ReviewReasons({ reasons }: { reasons: readonly DraftReason[] }): ReactNode {
  const t = useTranslations("importing");
  if (reasons.length === 0) return null;
  return (
    <Notice tone="warn" title={t("review.pleaseCheck")}>
      <ul className="flex flex-col gap-2">
        {reasons.map((reason) => (
          <li key={reason}>{t(`reasons.${reason}`)}</li>
        ))}
      </ul>
    </Notice>
  );
}

interface ReviewTick {
  box: ReactNode;
  /** Whether confirming may go ahead. If not, the box says why and comes into view. */
  allows(): boolean;
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "center" });
}

/** Keeps an order that needs review from being confirmed with one blind tap. */
export function useReviewTick(isNeeded: boolean): ReviewTick {
  const t = useTranslations("importing.review");
  const [isChecked, setChecked] = useState(false);
  const [hastyTaps, setHastyTaps] = useState(0);
  const box = isNeeded && (
    <>
      <Choice
        type="checkbox"
        label={t("checked")}
        checked={isChecked}
        onChange={(event) => setChecked(event.target.checked)}
      />
      {hastyTaps > 0 && !isChecked && (
        <div key={hastyTaps} ref={reveal}>
          <FieldError>{t("checkFirst")}</FieldError>
        </div>
      )}
    </>
  );

  function allows(): boolean {
    if (!isNeeded || isChecked) return true;
    setHastyTaps(hastyTaps + 1);
    return false;
  }

  return { box, allows };
}
