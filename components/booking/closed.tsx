import { CalendarOff, PersonStanding } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/record/use-words";
import { LinkRow } from "@/components/shell/link-row";
import { LinkButton } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Card, RowList } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Standing } from "@/lib/booking/schema";
import type { Directory, Rules } from "@/lib/clinic/schema";
import { CallLinks } from "./call-links";
import { EmergencyLine } from "./emergency";
import { bookHref } from "./flow";
import { WhoFor } from "./who-for";

export function isClosed({ blockedUntil, openBookings }: Standing, rules: Rules): boolean {
  return blockedUntil !== null || openBookings >= (rules.maxOpenBookings ?? Infinity);
}

/** Why this patient cannot book online now, and what they can do instead. */
export function Closed(props: { directory: Directory; standing: Standing }): ReactNode {
  const { rules, sites } = props.directory;
  const { blockedUntil, noShows, openBookings } = props.standing;
  const t = useTranslations("booking");
  const words = useWords();
  const most = rules.maxOpenBookings ?? 0;
  return (
    <Screen title={t("title")} back="/visits">
      <WhoFor />
      {blockedUntil ? (
        <>
          <Notice tone="warn" icon={CalendarOff} title={t("blocked.title")}>
            <p>{t("blocked.until", { moment: words.moment(Date.parse(blockedUntil)) })}</p>
          </Notice>
          <Card className="flex flex-col gap-2">
            <p>{t("blocked.why", { count: noShows.length, days: rules.blockDays })}</p>
            <ul className="list-disc pl-6 font-bold">
              {noShows.map((at) => (
                <li key={at}>{words.moment(Date.parse(at))}</li>
              ))}
            </ul>
            <p>{t("blocked.instead")}</p>
          </Card>
        </>
      ) : (
        <>
          <Notice tone="warn" icon={CalendarOff} title={t("capped.title", { count: openBookings })}>
            <p>{t("capped.text", { most, toCancel: openBookings - most + 1 })}</p>
          </Notice>
          <LinkButton href="/visits">{t("capped.see")}</LinkButton>
        </>
      )}
      <CallLinks sites={sites} />
      <RowList>
        <LinkRow
          href={bookHref({ by: "complaint" })}
          icon={PersonStanding}
          title={t("start.by.complaint")}
          hint={t("start.complaintHint")}
        />
      </RowList>
      <EmergencyLine number={rules.emergencyNumber} />
    </Screen>
  );
}
