import { CloudOff, Inbox, Moon } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useWays } from "@/components/alerts/use-ways";
import { OwnWay } from "@/components/alerts/ways-notice";
import { LinkRow } from "@/components/shell/link-row";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/states";
import { INBOX_DAYS } from "@/lib/notifications/vocabulary";
import { Days } from "./days";
import { useInbox } from "./use-inbox";

export default function InboxScreen(): ReactNode {
  const t = useTranslations("inbox");
  const { entries = [], newIds, remote, showOlder } = useInbox();
  const ways = useWays();
  const isOffline = remote.failure?.code === "offline";
  return (
    <Screen title={t("title")} back="/today">
      {isOffline && (
        <Notice tone="warn" icon={CloudOff} role="status">
          {t(entries.length > 0 ? "offline" : "offlineEmpty")}
        </Notice>
      )}
      {!isOffline && (remote.failure || entries.length === 0) && <RemoteState remote={remote} />}
      {remote.value?.items.length === 0 && (
        <EmptyState icon={Inbox} title={t("empty")} text={t("emptyText", { days: INBOX_DAYS })} />
      )}
      <Days entries={entries} newIds={newIds} />
      {remote.value?.next && (
        <Button variant="secondary" onClick={showOlder}>
          {t("older")}
        </Button>
      )}
      {ways && <OwnWay ways={ways} />}
      <RowList className="mt-2">
        <LinkRow
          href="/settings/quiet-hours"
          icon={Moon}
          title={t("quiet.title")}
          hint={t("quiet.hint")}
        />
      </RowList>
    </Screen>
  );
}
