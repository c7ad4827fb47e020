import { Repeat, StickyNote, Video } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { shownStatus, STATUS_LOOKS } from "@/components/clinic/status-badge";
import { type Tone, TONE_CLASSES } from "@/components/ui/badge";
import type { VisitStatus } from "@/lib/booking/vocabulary";
import type { Entry } from "@/lib/diary/schema";
import { MINUTE } from "@/lib/platform/time/zone";
import { facts, useDesk } from "../desk-context";

const TONES: Partial<Record<VisitStatus, Tone>> = {
  requested: "plain",
  arrived: "warn",
  done: "ok",
  noShow: "bad",
};

const TWO_LINES_MINUTES = 15;
const THREE_LINES_MINUTES = 25;

export function minutesSince(instant: string, now: number): number {
  return Math.max(0, Math.floor((now - Date.parse(instant)) / MINUTE));
}

type VisitBlockProps = ComponentProps<"button"> & {
  visit: Entry;
  minutes: number;
  now: number;
  clock(instant: number): string;
  /** Who sees the patient, where the column does not say; or the other site that it is at. */
  aside?: string;
};

export function VisitBlock(props: VisitBlockProps): ReactNode {
  const { visit, minutes, now, clock, aside, className, ...button } = props;
  const { status, arrivedAt, calledAt, patientName, ticket } = visit;
  const t = useTranslations();
  const { directory, nameOf } = useDesk();
  const shown = shownStatus(visit);
  const Icon = STATUS_LOOKS[shown].icon;
  const isVideo = directory.services.find(({ id }) => id === visit.serviceId)?.mode === "video";

  function describeState(): string {
    if (status === "arrived" && arrivedAt) {
      return facts(t("diary.waitingFor", { minutes: minutesSince(arrivedAt, now) }), ticket);
    }
    if (status === "inConsultation" && calledAt) {
      return t("diary.inSince", { time: clock(Date.parse(calledAt)) });
    }
    return t(`clinic.status.${shown}`);
  }

  const [time, state] = [clock(Date.parse(visit.start)), describeState()];
  const what = facts(aside, nameOf(visit.serviceId));
  const marks = [
    isVideo && { icon: Video, text: t("clinic.mode.video") },
    visit.seriesId && { icon: Repeat, text: t("diary.grid.repeats") },
    visit.hasNote && { icon: StickyNote, text: t("diary.grid.hasNote") },
  ].flatMap((mark) => mark || []);
  const label = facts(patientName, time, state, what, ...marks.map(({ text }) => text));
  const colours =
    status === "inConsultation"
      ? "border-brand bg-brand text-on-brand"
      : `${TONE_CLASSES[TONES[status] ?? "info"]} border-current`;
  const edge = status === "requested" ? "border border-dashed" : "border-l-4";

  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={`group ${className}`}
      {...button}
    >
      <span
        className={`flex size-full flex-col overflow-hidden rounded-lg px-2 py-0.5 text-left text-xs leading-tight group-hover:shadow-md ${colours} ${edge}`}
      >
        <span className="flex items-center gap-1">
          {minutes < TWO_LINES_MINUTES && <Icon aria-hidden size="1.1em" />}
          <span className="mr-auto truncate text-sm leading-tight font-bold">{patientName}</span>
          {marks.map(({ icon: Mark, text }) => (
            <Mark key={text} aria-hidden size="1em" />
          ))}
          <span className="flex-none tabular-nums @max-[11rem]:hidden">{time}</span>
        </span>
        {minutes >= TWO_LINES_MINUTES && (
          <span className="flex items-center gap-1">
            <Icon aria-hidden size="1.1em" />
            <span className="truncate">{facts(state, minutes < THREE_LINES_MINUTES && what)}</span>
          </span>
        )}
        {minutes >= THREE_LINES_MINUTES && <span className="truncate">{what}</span>}
      </span>
    </button>
  );
}
