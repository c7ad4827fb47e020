import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Task, useTask } from "@/components/accounts/form/use-task";
import { Notice } from "@/components/ui/notice";
import { MAX_CARED_FOR, MAX_CARERS } from "@/lib/circle/vocabulary";
import type { Messages } from "@/lib/platform/i18n/messages";

type Known = keyof Messages["circle"]["failure"];

export interface CircleTask extends Task {
  /** Why the last run failed, in words. */
  why: string | null;
  notice: ReactNode;
}

/** Changes to a circle are never queued: who can see a record must not hang on a later sync. */
export function useCircleTask(): CircleTask {
  const t = useTranslations("circle.failure");
  const task = useTask();
  if (!task.failure) return { ...task, why: null, notice: null };

  const { code, field, retryAfter = 60 } = task.failure;
  const key = (code === "invalid" ? field : code) as Known;
  const values = { minutes: Math.ceil(retryAfter / 60), carers: MAX_CARERS, people: MAX_CARED_FOR };
  const why = t(key && t.has(key) ? key : "unknown", values);
  const notice = (
    <Notice tone="bad" role="alert">
      {why}
    </Notice>
  );
  return { ...task, why, notice };
}
