import { CloudOff } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Loading } from "@/components/ui/states";
import { useFailureText } from "./form/failure";
import type { Remote } from "./use-remote";

const ACTION = { variant: "secondary", size: "small" } as const;

/** Loading, offline, signed out or failed. Nothing, when all is well. */
export function RemoteState({ remote }: { remote: Remote<unknown> }): ReactNode {
  const t = useTranslations();
  const describe = useFailureText();
  const { value, failure, reload } = remote;
  if (!failure) return value === null && <Loading label={t("common.loading")} />;

  const isOffline = failure.code === "offline";
  return (
    <Notice
      tone="warn"
      role="status"
      icon={isOffline ? CloudOff : undefined}
      title={isOffline ? t("account.offline.title") : undefined}
    >
      <p>{isOffline ? t("account.offline.text") : describe(failure)}</p>
      {failure.code === "signedOut" ? (
        <a href="/sign-in" className={buttonClass(ACTION)}>
          {t("auth.signIn.submit")}
        </a>
      ) : (
        <Button {...ACTION} onClick={reload}>
          {t("common.tryAgain")}
        </Button>
      )}
    </Notice>
  );
}
