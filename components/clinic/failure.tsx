import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Failure } from "@/lib/accounts/client/request";
import type { Messages } from "@/lib/platform/i18n/messages";

type Known = keyof Messages["clinic"]["failure"];

/** Puts a refusal of the clinic's routes in words. One with no words of its own gives its detail. */
export function useClinicFailure(): (failure: Failure) => string {
  const t = useTranslations("clinic.failure");
  return ({ code, facts }) => {
    if (t.has(code as Known)) return t(code as Known, facts as Record<string, number>);
    return typeof facts?.detail === "string" ? facts.detail : t("unknown");
  };
}

interface ClinicFailureProps {
  failure: Failure | null;
  /** What has not happened, where that must leave no doubt. */
  title?: string;
}

export function ClinicFailure({ failure, title }: ClinicFailureProps): ReactNode {
  const describe = useClinicFailure();
  if (!failure) return null;
  return (
    <Notice tone="bad" role="alert" title={title}>
      {describe(failure)}
    </Notice>
  );
}
