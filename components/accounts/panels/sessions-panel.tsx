import { Check, MonitorSmartphone } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import type { Session } from "@/lib/accounts/schema";
import { FailureNotice } from "../form/failure";
import { useMoment } from "../use-moment";
import { Panel, PanelRow } from "./panel";
import { useRemoval } from "./use-removal";

function byUse(a: Session, b: Session): number {
  return Number(b.current) - Number(a.current) || b.lastSeenAt.localeCompare(a.lastSeenAt);
}

interface SessionsPanelProps {
  sessions: Session[];
  onChange: () => void;
}

export function SessionsPanel({ sessions, onChange }: SessionsPanelProps): ReactNode {
  const t = useTranslations("account.sessions");
  const moment = useMoment();
  const { failure, remove } = useRemoval(onChange);

  function row({ id, browser, system, current, createdAt, lastSeenAt }: Session): ReactNode {
    const device =
      browser && system ? t("device", { browser, system }) : (browser ?? system ?? t("unknown"));
    const detail = current
      ? t("since", { when: moment(createdAt) })
      : t("lastUsed", { when: moment(lastSeenAt) });
    return (
      <PanelRow key={id} title={device} detail={detail}>
        {current ? (
          <Badge tone="ok" icon={Check}>
            {t("current")}
          </Badge>
        ) : (
          <Button
            variant="danger"
            size="small"
            aria-label={t("endLabel", { device })}
            onClick={() => remove(`/api/v1/sessions/${id}`, t("ended", { device }))}
          >
            {t("end")}
          </Button>
        )}
      </PanelRow>
    );
  }

  return (
    <Panel icon={MonitorSmartphone} title={t("title")} text={t("text")}>
      <ul>{[...sessions].sort(byUse).map(row)}</ul>
      <FailureNotice failure={failure} />
    </Panel>
  );
}
