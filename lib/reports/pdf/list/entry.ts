import { phaseSpans } from "@/lib/dosing/phases";
import { describeSchedule, sentence } from "@/lib/dosing/schedule-words";
import type { Schedule } from "@/lib/dosing/schema";
import type { Medication } from "@/lib/medications/schema";
import { COLOURS, type Text } from "@/lib/platform/pdf/style";
import { isolate } from "@/lib/platform/pdf/text/bidi";
import { dayNumber } from "@/lib/platform/time/days";
import type { Era } from "../../changes";
import { titleOf, type Words } from "../words";

/** A medicine that is in use or paused. */
export interface Listed {
  medication: Medication;
  isPaused: boolean;
  /** The one that holds now. Null where the first is still waiting. */
  schedule: Schedule | null;
  /** Edits that are waiting to hold. */
  coming: Era[];
}

export const SMALL = 12;
export const LEAST = 9;
const LONG_TITLE = 45;

/** `isDose` marks the words for what a grid shows by itself. */
type HowLine = Text & { isDose?: boolean };

/** A schedule from today on: stages and pauses that are over would only mislead. */
function scheduleLines(whole: Schedule, unit: string, words: Words, today: string): HowLine[] {
  const pauses = whole.pauses?.filter(({ to }) => !to || to >= today);
  const { stages, notes } = describeSchedule({ ...whole, pauses }, words.speech(unit), today);
  const spans = phaseSpans(whole);
  const over = spans.filter(({ lastDay }) => lastDay < dayNumber(today)).length;
  const isOngoing = spans[0]?.lastDay === Infinity && whole.start <= today && !whole.totalDoses;
  return [
    ...stages.slice(over).flatMap(({ when, lines, isCurrent }) => {
      const title = when && isCurrent ? words.t("schedule.stage.now", { when }) : when;
      const above = title ? [{ text: title, size: SMALL, bold: true }] : [];
      return [...above, ...lines.map((text) => ({ text, isDose: true }))];
    }),
    ...notes.slice(isOngoing ? 1 : 0).map((text) => ({ text, size: SMALL, bold: true })),
  ];
}

export function howLines(listed: Listed, words: Words, today: string): HowLine[] {
  const { unit, instructions } = listed.medication;
  const coming = listed.coming.flatMap(({ from, schedule }) => {
    const date = words.date(from);
    const text = words.t(schedule ? "reports.list.changesOn" : "reports.list.stopsOn", { date });
    return [{ text, bold: true }, ...(schedule ? scheduleLines(schedule, unit, words, from) : [])];
  });
  const told = instructions ? [{ text: instructions }] : [];
  const held = listed.schedule ? scheduleLines(listed.schedule, unit, words, today) : [];
  return [...held, ...coming, ...told];
}

export function nameLines({ medication }: Listed, { t }: Words): Text[] {
  const { purpose, shape, colour } = medication;
  const look = [shape && t(`common.shape.${shape}`), colour && t(`common.colour.${colour}`)];
  const details = [
    purpose && t("reports.list.purpose", { purpose: isolate(purpose) }),
    sentence(look.filter(Boolean).join(", ")),
  ];
  const title = titleOf(medication);
  return [
    { text: title, size: title.length > LONG_TITLE ? SMALL : 15, leastSize: LEAST, bold: true },
    ...details.flatMap((text) =>
      text ? [{ text, size: SMALL, leastSize: LEAST, colour: COLOURS.muted }] : [],
    ),
  ];
}
