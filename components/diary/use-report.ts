import { useTranslations } from "next-intl";
import { useClinicFailure } from "@/components/clinic/failure";
import { useToast } from "@/components/ui/toast";
import { failureOf } from "@/lib/accounts/client/request";
import { useRefresh } from "./live";

export interface Report {
  /** Shows a change that was made, and offers to take it back. */
  done(text: string, undo?: () => Promise<unknown>): void;
  /** For an action with no form that could show its refusal. */
  failed(error: unknown): void;
}

export function useReport(): Report {
  const t = useTranslations("diary");
  const toast = useToast();
  const refresh = useRefresh();
  const describe = useClinicFailure();

  function say(text: string, undo?: () => unknown): void {
    refresh();
    toast({ text, undo });
  }

  function takeBack(undo: () => Promise<unknown>): Promise<void> {
    return undo().then(
      () => say(t("undone")),
      (error: unknown) => say(t("notUndone", { why: describe(failureOf(error)) })),
    );
  }

  return {
    done: (text, undo) => say(text, undo && (() => takeBack(undo))),
    failed: (error) => say(describe(failureOf(error))),
  };
}
