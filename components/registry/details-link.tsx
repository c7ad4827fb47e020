import { Contact } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useDirectory } from "@/components/clinic/use-directory";
import { LinkRow } from "@/components/shell/link-row";

/** Stays out of sight where there is no clinic. */
export function DetailsLink(): ReactNode {
  const t = useTranslations("registry.own");
  if (!useDirectory().value?.services.some(({ isArchived }) => !isArchived)) return null;
  return <LinkRow href="/settings/clinic" icon={Contact} title={t("title")} hint={t("hint")} />;
}
