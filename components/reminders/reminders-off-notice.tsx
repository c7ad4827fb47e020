import { BellOff } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { turnOnPush, usePushState } from "./push-state";

/** Asks for permission where that is all that is missing, and otherwise leads to the mending. */
export function RemindersOffNotice(): ReactNode {
  const t = useTranslations("reminders");
  const { status } = usePushState();
  if (status === "on" || status === "checking" || status === "unconfirmed") return null;
  return (
    <Notice tone="warn" icon={BellOff} title={t("off")}>
      {status === "notAsked" ? (
        <Button size="small" onClick={turnOnPush}>
          {t("turnOn")}
        </Button>
      ) : (
        <LinkButton size="small" href="/settings/reminders">
          {t("turnOn")}
        </LinkButton>
      )}
    </Notice>
  );
}
