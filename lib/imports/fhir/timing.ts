import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { dayNumber } from "@/lib/platform/time/days";
import { readDirections } from "../orders/directions";
import {
  type Dosage,
  dosesPerDay,
  type Doubts,
  isClose,
  type Rhythm,
  rhythmOf,
} from "../orders/dosage";
import { isMoment } from "../orders/moments";
import { firstDay, isPartial, lastDay, onClock } from "./dates";
import { hoursOf } from "./quantities";
import type { Concept, FhirDosage, Repeat } from "./schema";

const DAILY = rhythmOf(1, 1, "d");

/** HL7's abbreviations that free text does not know. It reads the others, such as BID and Q6H. */
const CODES = new Map<string, Partial<Dosage>>([
  ["AM", { rhythm: DAILY, moments: ["MORN"] }],
  ["PM", { rhythm: DAILY, moments: ["EVE"] }],
  ["BED", { rhythm: DAILY, moments: ["HS"] }],
  ["WK", { rhythm: rhythmOf(1, 1, "wk") }],
  ["MO", { rhythm: rhythmOf(1, 1, "mo") }],
]);

function fromCode(concept: Concept | undefined): Partial<Dosage> {
  for (const code of [...(concept?.coding ?? []).map(({ code }) => code), concept?.text]) {
    const known = CODES.get(code?.toUpperCase() ?? "");
    if (known) return known;
    const { rhythms, hasUnread } = readDirections(code?.slice(0, 100) ?? "");
    if (rhythms.length === 1 && !hasUnread) return { rhythm: rhythms[0] };
  }
  return {};
}

function rhythmOfRepeat(repeat: Repeat, doubts: Doubts): Rhythm | null {
  const { period, periodUnit, periodMax, frequencyMax } = repeat;
  const named = repeat.timeOfDay.length + repeat.when.length;
  // With named times or days and no frequency, the period only says that they recur.
  const isImplied = !repeat.frequency && !frequencyMax && period === 1 && !periodMax;
  if (isImplied && periodUnit === "d" && named > 0) return null;
  if (isImplied && periodUnit === "wk" && repeat.dayOfWeek.length > 0) return null;
  const low = repeat.frequency ?? 1;
  const times = { low, high: frequencyMax ?? low };
  if (!period || !periodUnit) {
    if (times.high === 1 && !period) return null;
    if (!period && (named > 0 || repeat.dayOfWeek.length > 0)) return { ...DAILY, times };
    doubts.add("rhythmMissing");
    return null;
  }
  const scale = periodUnit === "a" ? 12 : periodUnit === "s" ? 1 / 60 : 1;
  const unit = periodUnit === "a" ? "mo" : periodUnit === "s" ? "min" : periodUnit;
  return { times, period: { low: period * scale, high: (periodMax ?? period) * scale }, unit };
}

function boundsOf(repeat: Repeat, zone: string, doubts: Doubts): Partial<Dosage> {
  const { start, end } = repeat.boundsPeriod ?? {};
  if ([start, end].some((date) => date && isPartial(date))) doubts.add("partialDate");
  const length = repeat.boundsDuration ?? repeat.boundsRange?.low ?? repeat.boundsRange?.high;
  const days = (hoursOf(length) ?? NaN) / 24;
  if (length && !Number.isInteger(days)) doubts.add("unsupported");
  if (repeat.boundsRange || (repeat.countMax ?? repeat.count) !== repeat.count) {
    doubts.add("lengthRange");
  }
  const from = start ? firstDay(start, zone) : null;
  const to = end ? lastDay(end, zone) : null;
  const spanned = from && to ? dayNumber(to) - dayNumber(from) + 1 : null;
  // "count: 1, periodUnit: d" is how some summaries write once a day. It could be one dose, too.
  const isUnclear = repeat.periodUnit !== undefined && repeat.period === undefined;
  if (isUnclear && repeat.count) doubts.add("lengthRange");
  const count = isUnclear ? null : (repeat.count ?? repeat.countMax ?? null);
  return { start: from, end: to, days: Number.isInteger(days) ? days : spanned, count };
}

function fromRepeat(repeat: Repeat, zone: string, doubts: Doubts): Partial<Dosage> {
  if (!repeat.when.every(isMoment)) doubts.add("unsupported");
  // How long each dose lasts; some systems put the length of the course here.
  if (repeat.duration) doubts.add("lengthRange");
  return {
    rhythm: rhythmOfRepeat(repeat, doubts),
    clockTimes: [...new Set(repeat.timeOfDay.map((time) => time.slice(0, 5)))],
    moments: [...new Set(repeat.when.filter(isMoment))],
    offset: repeat.offset ?? null,
    weekdays: WEEKDAYS.filter((day) => repeat.dayOfWeek.includes(day)),
    ...boundsOf(repeat, zone, doubts),
  };
}

/** One event is a single dose, or the first of a rhythm. A list of dates is not a rhythm. */
function withEvent(
  timing: Partial<Dosage>,
  events: string[],
  zone: string,
  doubts: Doubts,
): Partial<Dosage> {
  const [event] = events;
  if (!event) return timing;
  if (events.length > 1 || isPartial(event)) doubts.add("unsupported");
  const { date, time } = onClock(event, zone);
  const isNamed = Boolean(timing.clockTimes?.length || timing.moments?.length);
  const takesTime = time && !isNamed && (timing.rhythm?.times.high ?? 1) === 1;
  return {
    ...timing,
    start: timing.start ?? date,
    ...(takesTime && { clockTimes: [time] }),
    ...(!timing.rhythm && !isNamed && { count: timing.count ?? 1 }),
  };
}

export function timingOf({ timing }: FhirDosage, zone: string, doubts: Doubts): Partial<Dosage> {
  const repeat = timing?.repeat ? fromRepeat(timing.repeat, zone, doubts) : {};
  const code = fromCode(timing?.code);
  const rhythm = repeat.rhythm ?? code.rhythm ?? null;
  if (rhythm && code.rhythm && !isClose(dosesPerDay(rhythm), dosesPerDay(code.rhythm))) {
    doubts.add("rhythmDiffers");
  }
  const moments = repeat.moments?.length ? repeat.moments : (code.moments ?? []);
  return withEvent({ ...repeat, rhythm, moments }, timing?.event ?? [], zone, doubts);
}
