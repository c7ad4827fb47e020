import { Check, CircleHelp, Minus, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useInstall } from "@/components/shell/use-install";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { turnOnPush } from "./push-state";
import { obstacle, type PushState } from "./subscribe";

const MARKS = {
  yes: { tone: "ok", icon: Check },
  no: { tone: "warn", icon: TriangleAlert },
  notYet: { tone: "plain", icon: Minus },
  unknown: { tone: "plain", icon: CircleHelp },
} as const;

interface CheckRowProps {
  title: string;
  mark: keyof typeof MARKS;
  /** How to mend it. */
  text?: string;
  children?: ReactNode;
}

function CheckRow({ title, mark, text, children }: CheckRowProps): ReactNode {
  const t = useTranslations("reminders.checks.mark");
  return (
    <li className="flex flex-col items-start gap-2 px-4 py-3">
      <div className="flex w-full flex-wrap items-center justify-between gap-x-3 gap-y-1">
        <h3 className="font-bold">{title}</h3>
        <span className="flex flex-none">
          <Badge {...MARKS[mark]}>{t(mark)}</Badge>
        </span>
      </div>
      {text && <p className="text-sm text-muted">{text}</p>}
      {children}
    </li>
  );
}

function InstallRow({ isNeeded }: { isNeeded: boolean }): ReactNode {
  const t = useTranslations("reminders.checks.install");
  const { isInstalled, install } = useInstall();
  if (isInstalled) return <CheckRow title={t("title")} mark="yes" />;
  if (isNeeded) return <CheckRow title={t("title")} mark="no" text={t("needed")} />;
  return (
    <CheckRow title={t("title")} mark="notYet" text={t(install ? "offered" : "byMenu")}>
      {install && (
        <Button size="small" variant="secondary" onClick={install}>
          {t("action")}
        </Button>
      )}
    </CheckRow>
  );
}

function PermissionRow(): ReactNode {
  const t = useTranslations("reminders");
  const title = t("checks.permission.title");
  const found = obstacle();
  if (!found) return <CheckRow title={title} mark="yes" />;
  return (
    <CheckRow title={title} mark="no" text={t(`checks.permission.${found}`)}>
      {(found === "notAsked" || found === "denied") && (
        <Button size="small" onClick={turnOnPush}>
          {t(found === "notAsked" ? "turnOn" : "checks.again")}
        </Button>
      )}
    </CheckRow>
  );
}

function SubscriptionRow({ status }: Pick<PushState, "status">): ReactNode {
  const t = useTranslations("reminders.checks");
  const title = t("subscription.title");
  switch (status) {
    case "on":
      return <CheckRow title={title} mark="yes" />;
    case "checking":
      return <CheckRow title={title} mark="unknown" text={t("subscription.checking")} />;
    case "unconfirmed":
    case "unreachable":
    case "unknownService":
    case "failed":
      return (
        <CheckRow
          title={title}
          mark={status === "unconfirmed" ? "unknown" : "no"}
          text={t(`subscription.${status}`)}
        >
          <Button size="small" onClick={turnOnPush}>
            {t("again")}
          </Button>
        </CheckRow>
      );
    default:
      return <CheckRow title={title} mark="notYet" text={t("subscription.waiting")} />;
  }
}

/** The three things that a reminder needs of this device, each with its way to mend it. */
export function Checks({ status }: Pick<PushState, "status">): ReactNode {
  const isInstallNeeded = status === "needsInstall";
  return (
    <RowList>
      {isInstallNeeded && <InstallRow isNeeded />}
      <PermissionRow />
      <SubscriptionRow status={status} />
      {!isInstallNeeded && <InstallRow isNeeded={false} />}
    </RowList>
  );
}
