import { addDays } from "@/lib/platform/time/days";
import { toIso } from "@/lib/platform/time/zone";
import { type Dose, listDosesWithSuspended } from "./doses";
import { sumQuantities } from "./quantity";
import type { Regimen } from "./regimen";
import type { Schedule, ScheduleVersion } from "./schema";
import { instantFor, localDateAt } from "./zones";

export function versionFrom(
  { clock: { zones } }: Regimen,
  schedule: Schedule | null,
  from: number,
): ScheduleVersion {
  const date = localDateAt(zones, from);
  const isDayStart = from === instantFor(zones, date, "00:00");
  return { effectiveFrom: toIso(from), effectiveOn: isDayStart ? date : undefined, schedule };
}

export function withVersion(regimen: Regimen, schedule: Schedule | null, from: number): Regimen {
  return { ...regimen, versions: [...regimen.versions, versionFrom(regimen, schedule, from)] };
}

function amountOf(doses: readonly Dose[]): number {
  return sumQuantities(doses.map((dose) => dose.quantity));
}

/** Whether changing over in mid-day gives a day that is neither the old one nor the new. */
function doublesOrDrops(before: Dose[], wanted: Dose[], mixed: Dose[], at: number): boolean {
  const comesMore = mixed.some((dose) => dose.dueAt >= at && !dose.answer);
  const [had, wants, gets] = [amountOf(before), amountOf(wanted), amountOf(mixed)];
  const doubles = comesMore && (mixed.length > wanted.length || gets > Math.max(had, wants));
  const drops =
    mixed.length < Math.min(before.length, wanted.length) || gets < Math.min(had, wants);
  return doubles || drops;
}

function dosesIfChangedAt(regimen: Regimen, schedule: Schedule, at: number, date: string): Dose[] {
  return listDosesWithSuspended(withVersion(regimen, schedule, at), { from: date, to: date });
}

/** An edit that arrives late cannot reach back past a dose that was answered in the meantime. */
function afterAnswers(
  regimen: Regimen,
  schedule: Schedule | null,
  wish: number,
  now: number,
): number {
  if (wish >= now) return wish;
  const { zones } = regimen.clock;
  const range = { from: localDateAt(zones, wish), to: localDateAt(zones, now) };
  const changed = listDosesWithSuspended(withVersion(regimen, schedule, wish), range);
  const kept = new Map(changed.filter((dose) => !dose.offSchedule).map((dose) => [dose.id, dose]));
  const disturbed = listDosesWithSuspended(regimen, range).findLast((dose) => {
    const isAnswered = dose.answer && !dose.offSchedule && dose.dueAt >= wish && dose.dueAt < now;
    return isAnswered && kept.get(dose.id)?.quantity !== dose.quantity;
  });
  return disturbed ? disturbed.dueAt + 1 : wish;
}

function spoilsDay(regimen: Regimen, schedule: Schedule, at: number, date: string): boolean {
  const dayStart = Math.min(at, instantFor(regimen.clock.zones, date, "00:00"));
  const before = listDosesWithSuspended(regimen, { from: date, to: date });
  const wanted = dosesIfChangedAt(regimen, schedule, dayStart, date).filter(
    (dose) => !dose.offSchedule,
  );
  return doublesOrDrops(before, wanted, dosesIfChangedAt(regimen, schedule, at, date), at);
}

/**
 * The moment from which a new schedule holds: the one wished for, unless that would double or
 * drop one of that day's doses. Then it is the start of the next day. A stop never waits for that.
 */
export function holdsFrom(
  regimen: Regimen,
  schedule: Schedule | null,
  wish: number,
  now: number,
): number {
  const { zones } = regimen.clock;
  const at = afterAnswers(regimen, schedule, wish, now);
  if (!schedule) return at;
  const date = localDateAt(zones, at);
  const next = addDays(date, 1);
  // Late in the evening, a dose of the small hours may have been taken already.
  const hasNextBegun = listDosesWithSuspended(regimen, { from: next, to: next }).some(
    (dose) => dose.answer?.action === "taken",
  );
  const days = hasNextBegun ? [next, date] : [date];
  const spoilt = days.find((day) => spoilsDay(regimen, schedule, at, day));
  return spoilt ? instantFor(zones, addDays(spoilt, 1), "00:00") : at;
}
