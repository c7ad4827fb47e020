import { DAY, HOUR } from "@/lib/platform/time/zone";
import { standingEvents } from "./answers";
import { isPausedOn, rulesOn } from "./phases";
import { sumQuantities } from "./quantity";
import type { Regimen } from "./regimen";
import type { DoseEvent, RuleOf } from "./schema";
import { scheduleAt, segmentsOf } from "./segments";
import { localDateAt } from "./zones";

type AsNeededRule = RuleOf<"asNeeded">;

export interface Intake {
  at: number;
  quantity: number;
}

export interface LimitBreach {
  limit: "gap" | "dailyMaximum";
  /** Null where this amount alone is over the maximum. */
  nextAllowedAt: number | null;
}

/** The as-needed rule that holds at a moment, if one does. */
export function asNeededRuleAt(regimen: Regimen, at: number): AsNeededRule | null {
  const schedule = scheduleAt(segmentsOf(regimen.versions), at);
  const date = localDateAt(regimen.clock.zones, at);
  if (!schedule || isPausedOn(schedule, date)) return null;
  return rulesOn(schedule, date).find((rule) => rule.kind === "asNeeded") ?? null;
}

/** The as-needed doses that stand. Of two corrections of one dose, the later one counts. */
export function asNeededEvents(events: readonly DoseEvent[]): DoseEvent[] {
  const own = events.filter((event) => event.doseId === null);
  const corrections = own.filter((event) => event.replaces && event.action === "taken");
  const isOverruled = ({ replaces, sequence }: DoseEvent): boolean =>
    corrections.some((other) => other.replaces === replaces && other.sequence > sequence);
  return standingEvents(own).filter((event) => !isOverruled(event));
}

function fitsGap(rule: AsNeededRule, others: readonly Intake[], at: number): boolean {
  return others.every((other) => Math.abs(other.at - at) >= (rule.minHours ?? 0) * HOUR);
}

/** A dose that is recorded afterwards must also fit the 24 hours before each later one. */
function fitsMaximum(rule: AsNeededRule, others: readonly Intake[], intake: Intake): boolean {
  const all = [...others, intake];
  const ends = all.filter(({ at }) => at >= intake.at && at < intake.at + DAY);
  return ends.every((end) => {
    const within = all.filter(({ at }) => at > end.at - DAY && at <= end.at);
    const total = sumQuantities(within.map(({ quantity }) => quantity));
    return total <= (rule.maxQuantityPer24h ?? Infinity);
  });
}

export function breachOf(
  rule: AsNeededRule,
  others: readonly Intake[],
  intake: Intake,
): LimitBreach | null {
  const fits = (at: number): boolean =>
    fitsGap(rule, others, at) && fitsMaximum(rule, others, { ...intake, at });
  if (fits(intake.at)) return null;
  const openings = others.flatMap(({ at }) => [at + (rule.minHours ?? 0) * HOUR, at + DAY]);
  const later = openings.filter((at) => at > intake.at).sort((a, b) => a - b);
  return {
    limit: fitsMaximum(rule, others, intake) ? "gap" : "dailyMaximum",
    nextAllowedAt: later.find(fits) ?? null,
  };
}

/** How far from a dose another one can still count against it. */
export function reachOf(rule: AsNeededRule): number {
  return Math.max(DAY, (rule.minHours ?? 0) * HOUR);
}

/** Checks an as-needed dose against the medicine's other as-needed doses. */
export function checkAsNeeded(
  rule: AsNeededRule,
  events: readonly DoseEvent[],
  intake: Intake,
  replaces?: string,
): LimitBreach | null {
  const others = asNeededEvents(events)
    .filter((event) => event.id !== replaces)
    .map((event) => ({ at: Date.parse(event.at), quantity: event.quantity ?? 0 }))
    .filter(({ at }) => at > intake.at - reachOf(rule));
  return breachOf(rule, others, intake);
}
