import { type Dose, listDosesWithSuspended } from "@/lib/dosing/doses";
import { phaseSpans } from "@/lib/dosing/phases";
import type { Regimen } from "@/lib/dosing/regimen";
import type { Schedule } from "@/lib/dosing/schema";
import { segmentsOf } from "@/lib/dosing/segments";
import { localDateAt } from "@/lib/dosing/zones";
import { dateOfDay, dayNumber } from "@/lib/platform/time/days";
import { DAY } from "@/lib/platform/time/zone";

/** The slowest rhythm repeats within ten years. */
const FARTHEST_DAYS = 3700;

/** The last day on which a schedule can have a dose that falls due. */
function lastDueDay(schedule: Schedule): number {
  const spans = phaseSpans(schedule).filter(({ rules }) =>
    rules.some((rule) => rule.kind !== "asNeeded"),
  );
  const openPauses = (schedule.pauses ?? []).filter((pause) => !pause.to);
  return Math.min(
    spans.at(-1)?.lastDay ?? -Infinity,
    ...openPauses.map((pause) => dayNumber(pause.from) - 1),
  );
}

function searchEnd(regimen: Regimen, today: number): number {
  const ends = segmentsOf(regimen.versions).map(({ schedule, until }) => {
    if (!schedule) return -Infinity;
    const farthest = Math.max(today, dayNumber(schedule.start)) + FARTHEST_DAYS;
    return Math.min(lastDueDay(schedule), Math.floor(until / DAY) + 1, farthest);
  });
  return Math.max(...ends);
}

/** The next doses that nobody has answered. It looks ever farther, so a rare dose is found too. */
export function nextDoses(regimen: Regimen, now: number, count: number): Dose[] {
  const today = dayNumber(localDateAt(regimen.clock.zones, now));
  const end = searchEnd(regimen, today);
  const found: Dose[] = [];
  for (let day = today, days = 2; day <= end && found.length < count; day += days, days *= 3) {
    const range = { from: dateOfDay(day), to: dateOfDay(Math.min(day + days - 1, end)) };
    const coming = listDosesWithSuspended(regimen, range).filter(
      (dose) => dose.dueAt >= now && !dose.answer,
    );
    found.push(...coming.slice(0, count - found.length));
  }
  return found;
}
