import { lazy, type ReactNode, Suspense } from "react";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { AllMessages } from "@/components/shell/language-provider";
import type { TimelineRow } from "@/components/today/timeline";
import { instantToWall, MINUTE } from "@/lib/platform/time/zone";
import { shelfOf, type Visit } from "@/lib/visits/visit";
import { useVisits } from "./use-visits";

// Today's first load only picks the visits. What draws them is fetched where there are any.

const OnToday = lazy(() => import("./on-today"));

export interface VisitsOnToday {
  /** Today's, for the day's timeline. */
  rows: TimelineRow[];
  /** The first one after today. */
  next: ReactNode;
}

function drawn(visit: Visit, isNext: boolean): ReactNode {
  return (
    <AllMessages>
      <Suspense>
        <OnToday visit={visit} isNext={isNext} />
      </Suspense>
    </AllMessages>
  );
}

export function useVisitsOnToday(): VisitsOnToday {
  const { today, patient } = useRecord();
  const now = useNow(MINUTE);
  const dayOf = ({ start }: Visit): string => instantToWall(start, patient.timeZone).date;
  // One that the clinic has called off stays in view, so that nobody sets out for it.
  const visits = (useVisits() ?? []).filter(
    (visit) => shelfOf(visit, now) !== "calledOff" || visit.clinic?.isClinicChange,
  );
  const next = visits.find((visit) => shelfOf(visit, now) === "upcoming" && dayOf(visit) > today);
  return {
    rows: visits
      .filter((visit) => dayOf(visit) === today)
      .map((visit) => ({ key: visit.id, at: visit.start, node: drawn(visit, false) })),
    next: next && drawn(next, true),
  };
}
