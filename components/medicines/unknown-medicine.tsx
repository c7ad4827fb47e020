import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { EmptyState } from "@/components/ui/states";

export function UnknownMedicine(): ReactNode {
  const t = useTranslations("medicines");
  return (
    <Screen title={t("view.tabTitle")} back="/medicines">
      <EmptyState icon={SearchX} title={t("unknown.title")} text={t("unknown.text")}>
        <LinkButton href="/medicines" replace>
          {t("unknown.action")}
        </LinkButton>
      </EmptyState>
    </Screen>
  );
}
