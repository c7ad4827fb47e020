import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { EmptyState } from "@/components/ui/states";
import { HOME } from "./use-series";

export function UnknownSeries(): ReactNode {
  const t = useTranslations("measurements");
  return (
    <Screen title={t("title")} back={HOME}>
      <EmptyState icon={SearchX} title={t("unknown")}>
        <LinkButton href={HOME} replace>
          {t("all")}
        </LinkButton>
      </EmptyState>
    </Screen>
  );
}
