import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import { AlertCard } from "./alert-card";
import { useOpenAlerts } from "./use-alerts";

/** One hard day must not push everyone else off the carer's home. */
const MOST_SHOWN = 2;

/** The newest open alerts of the record around it, with their buttons. */
export function OpenAlerts(): ReactNode {
  const t = useTranslations("alerts");
  const { patient } = useRecord();
  const alerts = useOpenAlerts() ?? [];
  return (
    <>
      {alerts.slice(0, MOST_SHOWN).map((alert) => (
        <AlertCard key={alert.id} alert={alert} isNested />
      ))}
      {alerts.length > MOST_SHOWN && (
        <LinkButton variant="soft" size="small" href={`/alerts?for=${patient.id}`}>
          {t("all", { count: alerts.length })}
        </LinkButton>
      )}
    </>
  );
}
