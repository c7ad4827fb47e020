import { CalendarSearch } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { useSync } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { EmptyState, Loading } from "@/components/ui/states";

/** A link can be quicker than sync, so the server is asked before a visit is called unknown. */
export function UnknownVisit({ title }: { title?: string }): ReactNode {
  const t = useTranslations();
  const { syncNow, outcome } = useSync();
  const [hasAsked, setHasAsked] = useState(false);
  const ask = useEffectEvent(() => void syncNow().finally(() => setHasAsked(true)));
  useEffect(() => ask(), []);
  const text = t(outcome === "ok" ? "visits.unknown.gone" : "visits.unknown.offline");
  return (
    <Screen title={title ?? t("visits.one")} back="/visits">
      {hasAsked ? (
        <EmptyState icon={CalendarSearch} title={t("visits.unknown.title")} text={text}>
          <LinkButton href="/visits">{t("visits.unknown.all")}</LinkButton>
        </EmptyState>
      ) : (
        <Loading label={t("common.loading")} />
      )}
    </Screen>
  );
}
