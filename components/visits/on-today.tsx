import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useNow } from "@/components/record/use-now";
import { useWords } from "@/components/record/use-words";
import { Link } from "@/components/shell/navigation";
import { CARD_CLASS, RowList, Section } from "@/components/ui/card";
import { MINUTE } from "@/lib/platform/time/zone";
import { leaveBy } from "@/lib/visits/travel";
import { shelfOf, type Visit } from "@/lib/visits/visit";
import { useJourney } from "./use-journey";
import { useVisitWords } from "./use-visit-words";
import { VisitBadges } from "./visit-badges";
import { VisitRow } from "./visit-row";

function TimelineCard({ visit }: { visit: Visit }): ReactNode {
  const t = useTranslations("visits");
  const words = useWords();
  const now = useNow(MINUTE);
  const { whoAndWhere } = useVisitWords(visit);
  const { journey } = useJourney(visit);
  const isAhead =
    shelfOf(visit, now) === "upcoming" && now < visit.start && !visit.clinic?.arrivedAt;
  return (
    <Link
      href={`/visits/view?id=${visit.id}`}
      className={`${CARD_CLASS} flex min-h-18 flex-wrap items-center gap-x-3 gap-y-1 px-3 py-2`}
    >
      <span className="font-bold tabular-nums">{words.time(visit.start)}</span>
      <span className="flex min-w-0 flex-[1_1_7rem] flex-col wrap-anywhere">
        <span className="font-bold">{visit.title}</span>
        <span className="text-sm text-muted">{whoAndWhere}</span>
        {isAhead && journey && (
          <span className="text-sm font-bold text-brand">
            {t(journey.estimate ? "travel.leaveByEstimate" : "travel.leaveBy", {
              time: words.time(leaveBy(visit.start, journey)),
            })}
          </span>
        )}
        {isAhead && <span className="line-clamp-2 text-sm text-muted">{visit.preparation}</span>}
        <VisitBadges visit={visit} onlyNews />
      </span>
      <ChevronRight aria-hidden className="text-muted" />
    </Link>
  );
}

export default function OnToday({ visit, isNext }: { visit: Visit; isNext: boolean }): ReactNode {
  const t = useTranslations("visits");
  if (!isNext) return <TimelineCard visit={visit} />;
  return (
    <Section title={t("next")}>
      <RowList>
        <VisitRow visit={visit} />
      </RowList>
    </Section>
  );
}
