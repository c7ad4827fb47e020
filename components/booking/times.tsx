import { CalendarDays, Sparkles } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useClinicFailure } from "@/components/clinic/failure";
import { useItems } from "@/components/record/use-items";
import { navigate, useQuery } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { byId, giversOf } from "@/lib/booking/finding";
import type { Appointment, Slot } from "@/lib/booking/schema";
import { isOpen } from "@/lib/booking/vocabulary";
import type { Directory, Service } from "@/lib/clinic/schema";
import { addDays } from "@/lib/platform/time/days";
import { overlaps, type Span } from "@/lib/platform/time/spans";
import { BestTimes } from "./best-times";
import { choose, hereWith } from "./flow";
import { SlotPicker } from "./slot-picker";
import type { Placing } from "./use-placing";
import { WithWhom } from "./with-whom";

const VIEWS = [
  ["best", Sparkles],
  ["calendar", CalendarDays],
] as const;

interface TimesProps {
  directory: Directory;
  service: Service;
  placing: Placing;
  /** Whom and where to begin with. The patient can widen both. */
  practitionerId?: string | null;
  siteId?: string | null;
  moving?: Appointment;
  /** An instant before which nothing is offered. */
  notBefore?: string;
  startOn?: string;
}

function spanOf({ start, end }: Slot | Appointment): Span {
  return { start: Date.parse(start), end: Date.parse(end) };
}

/** The three best times, or the calendar. */
export function Times(props: TimesProps): ReactNode {
  const { directory, service, placing, moving, notBefore, startOn } = props;
  const t = useTranslations("booking.times");
  const describe = useClinicFailure();
  const view = useQuery("view") === "calendar" ? "calendar" : "best";
  const lastDay = useQuery("day")?.match(/^\d{4}-\d\d-\d\d$/)?.[0];
  const visits = useItems("appointments")?.filter(isOpen) ?? [];
  const givers = giversOf(directory, service.id);
  const practitionerId = byId(givers, useQuery("practitioner") ?? props.practitionerId)?.id;
  const wantedSite = byId(directory.sites, useQuery("site") ?? props.siteId)?.id;
  const siteId = service.mode === "video" ? undefined : wantedSite;
  const search = { serviceId: service.id, practitionerId, siteId, moving: moving?.id };
  // Two days on, so that it holds in every zone.
  const firstDay = notBefore && addDays(notBefore.slice(0, 10), 2);
  const from = firstDay && startOn && startOn < firstDay ? startOn : firstDay;

  function pick(slot: Slot): void {
    placing.reset();
    // Back then opens the calendar on the same day.
    navigate(hereWith({ day: slot.start.slice(0, 10) }), { replace: true });
    choose(slot);
  }

  function clashes(slot: Slot): boolean {
    const isItself = (visit: Appointment): boolean =>
      spanOf(visit).start === spanOf(slot).start && visit.practitionerId === slot.practitionerId;
    return visits.some((visit) =>
      visit.id === moving?.id ? isItself(visit) : overlaps(spanOf(visit), spanOf(slot)),
    );
  }

  return (
    <>
      {placing.lost && (
        <Notice tone="warn" role="alert">
          <p className="font-bold">
            {placing.lost.code === "slotTaken" ? t("lost") : describe(placing.lost)}
          </p>
          <p>{t(moving ? "nothingMoved" : "nothingBooked")}</p>
        </Notice>
      )}
      <WithWhom {...{ directory, service, practitionerId, siteId }} />
      <div role="group" aria-label={t("views")} className="flex flex-wrap gap-2 *:flex-1">
        {VIEWS.map(([name, icon]) => (
          <Button
            key={name}
            icon={icon}
            variant={name === view ? "primary" : "soft"}
            aria-pressed={name === view}
            onClick={() => navigate(hereWith({ view: name }), { replace: true })}
          >
            {t(name)}
          </Button>
        ))}
      </div>
      {view === "best" ? (
        <BestTimes {...{ directory, search }} from={startOn} onPick={pick} />
      ) : (
        <SlotPicker
          key={`${practitionerId} ${siteId}`}
          {...{ directory, ...search }}
          notBefore={from}
          startOn={lastDay ?? startOn ?? moving?.start.slice(0, 10)}
          hides={clashes}
          onPick={pick}
        />
      )}
    </>
  );
}
