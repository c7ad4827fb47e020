import { RefreshCw } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useSyncExternalStore } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { applyUpdate, installation } from "@/lib/offline/installation";

/** Offers a new version. Nothing reloads unasked, and a screen with a form never shows this. */
export function UpdateNotice(): ReactNode {
  const t = useTranslations("shell.update");
  const { updateWaiting } = useSyncExternalStore(installation.subscribe, installation.read);
  if (!updateWaiting) return null;
  return (
    <Notice tone="info" icon={RefreshCw} title={t("title")} role="status">
      <p>{t("text")}</p>
      <Button size="small" onClick={applyUpdate}>
        {t("apply")}
      </Button>
    </Notice>
  );
}
