import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Loading } from "@/components/ui/states";
import { type Failure, failureOf, request } from "@/lib/accounts/client/request";
import { FailureNotice } from "../form/failure";
import { Step, StepLink } from "./step";

interface LinkGateProps<Checked> {
  title: string;
  checkPath: string;
  /** What to do about a link that no longer works. */
  whenGone: ReactNode;
  children: (token: string, checked: Checked) => ReactNode;
}

type Outcome<Checked> = { token: string; checked: Checked } | { failure: Failure };

/** Checks the token in the URL's fragment, so that nobody fills in a form for a dead link. */
export function LinkGate<Checked>({
  title,
  checkPath,
  whenGone,
  children,
}: LinkGateProps<Checked>): ReactNode {
  const t = useTranslations();
  const [outcome, setOutcome] = useState<Outcome<Checked> | null>(null);

  useEffect(() => {
    function check(): void {
      const token = location.hash.slice(1, 200);
      request<Checked>("POST", checkPath, { token }).then(
        (checked) => setOutcome({ token, checked }),
        (error: unknown) => setOutcome({ failure: failureOf(error) }),
      );
    }
    check();
    // A second link that is opened in the same tab changes the fragment and loads nothing.
    addEventListener("hashchange", check);
    return () => removeEventListener("hashchange", check);
  }, [checkPath]);

  if (!outcome)
    return (
      <Step title={title}>
        <Loading label={t("common.loading")} />
      </Step>
    );
  if ("token" in outcome) return children(outcome.token, outcome.checked);
  if (outcome.failure.code === "linkGone") {
    return (
      <Step title={t("auth.linkGone")}>
        {whenGone}
        <StepLink href="/sign-in">{t("auth.backToSignIn")}</StepLink>
      </Step>
    );
  }
  return (
    <Step title={title}>
      <FailureNotice failure={outcome.failure} />
      <Button onClick={() => location.reload()}>{t("common.tryAgain")}</Button>
    </Step>
  );
}
