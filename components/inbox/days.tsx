import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { RowList, Section } from "@/components/ui/card";
import { capitalise } from "@/components/ui/use-time-words";
import type { InboxEntry } from "@/lib/notifications/schema";
import { addDays } from "@/lib/platform/time/days";
import { instantToWall } from "@/lib/platform/time/zone";
import { NoticeRow } from "./notice-row";

interface DaysProps {
  entries: InboxEntry[];
  newIds: ReadonlySet<string>;
  isOutsideApp?: boolean;
}

/** On the reader's own clock, whoever's record is open. */
export function Days({ entries, newIds, isOutsideApp }: DaysProps): ReactNode {
  const t = useTranslations("common");
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const words = useZoneWords(timeZone);
  const { today } = words;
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
            <NoticeRow
              key={entry.id}
              entry={entry}
              time={time}
              isNew={newIds.has(entry.id)}
              isOutsideApp={isOutsideApp}
            />
          ))}
      </RowList>
    </Section>
  ));
}
