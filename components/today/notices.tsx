import { Download, FileCheck, Hospital } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";
import { Link } from "@/components/shell/navigation";
import { useSyncStatus } from "@/components/shell/sync-badge";
import { useInstall } from "@/components/shell/use-install";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { holds } from "@/lib/platform/access/policy";

const ACTION_CLASS = "link -my-2 inline-flex min-h-11 items-center text-inherit";

/** What keeps this device's answers from reaching the server, where a person has to act. */
export function SyncNotice(): ReactNode {
  const t = useTranslations("shell.sync");
  const { status } = useSyncStatus();
  if (status !== "signedOut" && status !== "refused") return null;
  return (
    <Notice tone="warn" title={t(`title.${status}`)}>
      {status === "signedOut" && (
        <a href="/sign-in" className={ACTION_CLASS}>
          {t("signIn")}
        </a>
      )}
      {status === "refused" && (
        <Link href="/sync" className={ACTION_CLASS}>
          {t("look")}
        </Link>
      )}
    </Notice>
  );
}

export function DraftsNotice(): ReactNode {
  const t = useTranslations("today.drafts");
  const { medications, can } = useRecord();
  const count = [...medications.values()].filter(({ status }) => status === "draft").length;
  if (count === 0 || !can("medications:edit")) return null;
  return (
    <Notice tone="warn" icon={FileCheck} title={t("title", { count })}>
      <Link href="/medicines/review" className={ACTION_CLASS}>
        {t("action")}
      </Link>
    </Notice>
  );
}

/** The app opens on Today also for staff who keep their own medicines in it. */
export function ClinicLink(): ReactNode {
  const t = useTranslations("shell");
  const { roles } = useRecord().account;
  if (roles.every((role) => role === "patient")) return null;
  const href = holds(roles, "diary:read") ? "/staff/attention" : "/staff";
  return (
    <a href={href} className={buttonClass({ variant: "soft", size: "small" })}>
      <Hospital aria-hidden size="1.2em" />
      {t("toClinic")}
    </a>
  );
}

export function InstallNotice(): ReactNode {
  const t = useTranslations("shell.install");
  const { install } = useInstall();
  const dismissed = useDraft<boolean>("install-dismissed");
  if (!install || dismissed.stored !== null) return null;
  return (
    <Notice tone="info" icon={Download} title={t("title")}>
      <p>{t("text")}</p>
      <div className="flex flex-wrap gap-2">
        <Button size="small" onClick={install}>
          {t("action")}
        </Button>
        <Button size="small" variant="quiet" onClick={() => dismissed.store(true)}>
          {t("dismiss")}
        </Button>
      </div>
    </Notice>
  );
}
