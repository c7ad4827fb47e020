import { dateOfDay, dayNumber } from "@/lib/platform/time/days";
import { DAY, HOUR } from "@/lib/platform/time/zone";
import { afterLastMoments, afterLastSeries } from "./after-last";
import { clockKey } from "./dose-id";
import type { History } from "./history";
import { isPausedOn, type PhaseSpan, phaseSpans } from "./phases";
import { sumQuantities } from "./quantity";
import type { Slot } from "./regimen";
import { fallsOn } from "./rhythm";
import type { ClockRule, Rule, RuleOf, Schedule, ZoneVersion } from "./schema";
import { instantFor, localDateAt, zonesSince } from "./zones";

export interface SlotSearch {
  fromDay: number;
  toDay: number;
  history: History;
}

type ElapsedRule = RuleOf<"interval" | "afterLast">;
type Moments = Iterable<{ ordinal: number; dueAt: number }>;

export function bySlotOrder(a: Slot, b: Slot): number {
  return a.dueAt - b.dueAt || (a.key < b.key ? -1 : Number(a.key > b.key));
}

function* clockSlots(rule: ClockRule, span: PhaseSpan, search: SlotSearch): Generator<Slot> {
  for (let day = search.fromDay; day <= search.toDay; day++) {
    if (!fallsOn(rule, span.firstDay, day)) continue;
    const date = dateOfDay(day);
    const slots = rule.times.map(({ at, quantity }) => {
      return {
        key: clockKey(date, at),
        date,
        dueAt: instantFor(search.history.clock.zones, date, at),
        quantity,
      };
    });
    yield* slots.sort(bySlotOrder);
  }
}

function* intervalMoments(firstDue: number, hours: number, notBefore: number): Moments {
  const step = Math.round(hours * HOUR);
  for (let ordinal = Math.max(0, Math.ceil((notBefore - firstDue) / step)); ; ordinal++) {
    yield { ordinal, dueAt: firstDue + ordinal * step };
  }
}

/** The first dose's time was typed in the zone of the edit that began the series. */
function zonesAtFirst(
  rule: ElapsedRule,
  span: PhaseSpan,
  history: History,
): readonly ZoneVersion[] {
  const isSameStart = ({ firstDay, rules }: PhaseSpan): boolean =>
    firstDay === span.firstDay &&
    rules.some((other) => "first" in other && other.first === rule.first);
  const origin = history.segments.find(
    ({ schedule }) => schedule && phaseSpans(schedule).some(isSameStart),
  );
  return zonesSince(history.clock.zones, origin?.from ?? -Infinity);
}

function* elapsedSlots(rule: ElapsedRule, span: PhaseSpan, search: SlotSearch): Generator<Slot> {
  const firstDate = dateOfDay(span.firstDay);
  const firstDue = instantFor(zonesAtFirst(rule, span, search.history), firstDate, rule.first);
  // No zone lies a whole day from UTC, so these bounds hold the days wanted wherever they are.
  const notBefore = (search.fromDay - 1) * DAY;
  const notAfter = (search.toDay + 2) * DAY;
  const isInterval = rule.kind === "interval";
  const series = isInterval
    ? `${clockKey(firstDate, rule.first)}-${rule.hours}h`
    : afterLastSeries(span, rule);
  const moments = isInterval
    ? intervalMoments(firstDue, rule.hours, notBefore)
    : afterLastMoments(series, firstDue, search.history);

  for (const { ordinal, dueAt } of moments) {
    if (dueAt > notAfter) return;
    if (dueAt < notBefore) continue;
    const date = localDateAt(search.history.clock.zones, dueAt);
    const day = dayNumber(date);
    if (day < search.fromDay || day > search.toDay) continue;
    yield { key: `${series}-${ordinal}`, date, dueAt, quantity: rule.quantity };
  }
}

function ruleSlots(rule: Rule, span: PhaseSpan, search: SlotSearch): Iterator<Slot, void> {
  if (rule.kind === "asNeeded") return [].values();
  const isElapsed = rule.kind === "interval" || rule.kind === "afterLast";
  return isElapsed ? elapsedSlots(rule, span, search) : clockSlots(rule, span, search);
}

/** Merges rules in time order. Two rules that name the same place make one larger dose. */
function* merge(sources: Iterator<Slot, void>[]): Generator<Slot> {
  const heads = sources.map((source) => source.next().value);
  for (;;) {
    const first = heads.filter((head) => head !== undefined).sort(bySlotOrder)[0];
    if (!first) return;
    const quantities: number[] = [];
    for (const [index, head] of heads.entries()) {
      if (head?.key !== first.key) continue;
      quantities.push(head.quantity);
      heads[index] = sources[index]?.next().value;
    }
    yield quantities.length === 1 ? first : { ...first, quantity: sumQuantities(quantities) };
  }
}

/** One schedule's slots on the days searched, in time order, before `totalDoses` cuts them. */
export function* slotsOf(schedule: Schedule, search: SlotSearch): Generator<Slot> {
  const endless = (schedule.pauses ?? []).filter((pause) => !pause.to);
  const lastDay = Math.min(search.toDay, ...endless.map((pause) => dayNumber(pause.from) - 1));
  for (const span of phaseSpans(schedule)) {
    const fromDay = Math.max(search.fromDay, span.firstDay);
    const toDay = Math.min(lastDay, span.lastDay);
    if (fromDay > toDay) continue;
    const sources = span.rules.map((rule) => ruleSlots(rule, span, { ...search, fromDay, toDay }));
    for (const slot of merge(sources)) {
      if (!isPausedOn(schedule, slot.date)) yield slot;
    }
  }
}
