import { Settings } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RowList } from "@/components/ui/card";
import { LinkRow } from "./link-row";
import { useIsCarer } from "./tabs";

/** A phone's bar has room for five tabs, and in a carer's the fifth is People. */
export function SettingsRow(): ReactNode {
  const t = useTranslations("shell.tabs");
  if (!useIsCarer()) return null;
  return (
    <RowList className="lg:hidden">
      <LinkRow href="/settings" icon={Settings} title={t("settings")} />
    </RowList>
  );
}
