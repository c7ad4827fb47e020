import { CalendarCheck, CalendarDays, CalendarHeart } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useNow } from "@/components/record/use-now";
import { Button } from "@/components/ui/button";
import { RowList, Section } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/states";
import { DAY, MINUTE } from "@/lib/platform/time/zone";
import { type Shelf, shelfOf, type Visit } from "@/lib/visits/visit";
import { VisitRow } from "./visit-row";

export const LISTS = ["upcoming", "attended", "missed"] as const;
export type ListName = (typeof LISTS)[number];

const ICONS = { upcoming: CalendarDays, attended: CalendarCheck, missed: CalendarHeart };
const SHOWN_AT_ONCE = 20;
/** How long the first list asks how a visit elsewhere went. */
const ASKS_FOR = 14 * DAY;

function Rows({ visits }: { visits: Visit[] }): ReactNode {
  const t = useTranslations("visits");
  const [count, setCount] = useState(SHOWN_AT_ONCE);
  return (
    <>
      <RowList>
        {visits.slice(0, count).map((visit) => (
          <VisitRow key={visit.id} visit={visit} />
        ))}
      </RowList>
      {visits.length > count && (
        <Button variant="quiet" onClick={() => setCount(count + SHOWN_AT_ONCE)}>
          {t("more")}
        </Button>
      )}
    </>
  );
}

function Titled({ title, visits }: { title: string; visits: Visit[] }): ReactNode {
  if (visits.length === 0) return null;
  return (
    <Section title={title}>
      <Rows visits={visits} />
    </Section>
  );
}

/** One of the three lists, with the visits that belong beside it. Past ones run newest first. */
export function Shelves({ list, visits }: { list: ListName; visits: Visit[] }): ReactNode {
  const t = useTranslations("visits");
  const now = useNow(MINUTE);
  const on = (shelf: Shelf): Visit[] => visits.filter((visit) => shelfOf(visit, now) === shelf);
  const main = list === "upcoming" ? on(list) : on(list).reverse();
  const toAnswer = on("unrecorded").filter(({ outside, end }) => outside && end > now - ASKS_FOR);
  const byClinic = on("calledOff").filter(
    ({ clinic, end }) => end > now && (clinic?.isClinicChange || clinic?.status === "declined"),
  );

  return (
    <>
      {main.length > 0 ? (
        <Rows visits={main} />
      ) : (
        <EmptyState icon={ICONS[list]} title={t(`empty.${list}`)} />
      )}
      {list === "upcoming" && <Titled title={t("groups.byClinic")} visits={byClinic} />}
      {list === "upcoming" && <Titled title={t("groups.toAnswer")} visits={toAnswer} />}
      {list === "attended" && (
        <Titled title={t("groups.unrecorded")} visits={on("unrecorded").reverse()} />
      )}
      {list === "missed" && (
        <Titled title={t("groups.calledOff")} visits={on("calledOff").reverse()} />
      )}
    </>
  );
}
