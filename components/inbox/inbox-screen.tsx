import { CloudOff, Inbox, Moon } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useWays } from "@/components/alerts/use-ways";
import { OwnWay } from "@/components/alerts/ways-notice";
import { useNow } from "@/components/record/use-now";
import { capitalise, useWords } from "@/components/record/use-words";
import { LinkRow } from "@/components/shell/link-row";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { RowList, Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/states";
import type { InboxEntry } from "@/lib/notifications/schema";
import { INBOX_DAYS } from "@/lib/notifications/vocabulary";
import { addDays } from "@/lib/platform/time/days";
import { instantToWall, MINUTE } from "@/lib/platform/time/zone";
import { NoticeRow } from "./notice-row";
import { useInbox } from "./use-inbox";

interface DaysProps {
  entries: InboxEntry[];
  newIds: ReadonlySet<string>;
}

/** On the reader's own clock, whoever's record is open. */
function Days({ entries, newIds }: DaysProps): ReactNode {
  const t = useTranslations("common");
  const words = useWords();
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const today = instantToWall(useNow(MINUTE), timeZone).date;
  const near = { [today]: t("today"), [addDays(today, -1)]: t("yesterday") };
  const rows = entries.map((entry) => ({
    entry,
    ...instantToWall(Date.parse(entry.createdAt), timeZone),
  }));
  return [...new Set(rows.map(({ date }) => date))].map((day) => (
    <Section key={day} title={near[day] ?? capitalise(words.date(day))}>
      <RowList>
        {rows
          .filter(({ date }) => date === day)
          .map(({ entry, time }) => (
            <NoticeRow key={entry.id} entry={entry} time={time} isNew={newIds.has(entry.id)} />
          ))}
      </RowList>
    </Section>
  ));
}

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
