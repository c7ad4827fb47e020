import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFailureText } from "@/components/accounts/form/failure";
import { Notice } from "@/components/ui/notice";
import type { Failure } from "@/lib/accounts/client/request";
import type { Messages } from "@/lib/platform/i18n/messages";

type Known = keyof Messages["catalogAdmin"]["faults"];

/** Says why an edit, a row or a file was refused, by the server's code for it. */
export function useFaultText(): (failure: Failure) => string {
  const t = useTranslations("catalogAdmin.faults");
  const describe = useFailureText();
  return (failure) => (t.has(failure.code as Known) ? t(failure.code as Known) : describe(failure));
}

export function Refusal({ failure }: { failure: Failure | null }): ReactNode {
  const describe = useFaultText();
  if (!failure) return null;
  return (
    <Notice tone="bad" role="alert">
      {describe(failure)}
    </Notice>
  );
}
