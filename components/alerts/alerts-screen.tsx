import { CircleCheck, CloudOff, SlidersHorizontal } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { useRecord, useSync } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useWords } from "@/components/record/use-words";
import { LinkRow } from "@/components/shell/link-row";
import { Screen } from "@/components/shell/screen";
import { RowList, Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { EmptyState, Loading } from "@/components/ui/states";
import { isOwn } from "@/lib/platform/access/policy";
import { AlertCard } from "./alert-card";
import { useAlertTitle } from "./use-alert-title";
import { useOpenAlerts } from "./use-alerts";

const EARLIER_SHOWN = 20;

function EarlierAlerts(): ReactNode {
  const t = useTranslations("alerts");
  const words = useWords();
  const titleOf = useAlertTitle();
  const ended = useItems("alerts")?.filter(({ state }) => state !== "open") ?? [];
  if (ended.length === 0) return null;
  const newest = ended.slice(-EARLIER_SHOWN).reverse();
  return (
    <Section title={t("earlier")}>
      <RowList>
        {newest.map((alert) => (
          <li key={alert.id} className="px-4 py-3">
            <p className="leading-tight font-bold">{titleOf(alert)}</p>
            <p className="text-sm text-muted">{words.moment(Date.parse(alert.raisedAt))}</p>
            <p className="text-sm">
              {t(`ended.${alert.withdrawal ?? (alert.state === "closed" ? "closed" : "lapsed")}`, {
                name: alert.claimedBy?.name ?? t("aCarer"),
              })}
            </p>
          </li>
        ))}
      </RowList>
    </Section>
  );
}

export default function AlertsScreen(): ReactNode {
  const t = useTranslations();
  const { relation } = useRecord();
  const { outcome, syncNow } = useSync();
  const alerts = useOpenAlerts();
  // A push may have brought someone here before the alert itself has reached the device.
  useEffect(() => void syncNow(), [syncNow]);

  return (
    <Screen title={t("alerts.title")} back={isOwn(relation) ? "/circle" : "/people"}>
      {outcome && outcome !== "ok" && (
        <Notice tone="warn" icon={CloudOff} role="status">
          {t("alerts.stale")}
        </Notice>
      )}
      {alerts?.map((alert) => (
        <AlertCard key={alert.id} alert={alert} />
      ))}
      {!alerts?.length && (!alerts || !outcome) && <Loading label={t("common.loading")} />}
      {alerts?.length === 0 && outcome && (
        <EmptyState icon={CircleCheck} title={t("alerts.empty")} text={t("alerts.emptyText")} />
      )}
      <RowList>
        <LinkRow
          href="/alerts/settings"
          icon={SlidersHorizontal}
          title={t("alerts.settings.title")}
          hint={t("alerts.settings.hint")}
        />
      </RowList>
      <EarlierAlerts />
    </Screen>
  );
}
