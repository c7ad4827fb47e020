import { addDays } from "@/lib/platform/time/days";
import { toIso } from "@/lib/platform/time/zone";
import { type Dose, listDoses } from "./doses";
import type { Regimen } from "./regimen";
import type { ZoneVersion } from "./schema";
import { localDateAt } from "./zones";

/** What becomes of doses whose time of day has already passed in the new zone. */
export const JUMP_CHOICES = ["keep", "now", "skip"] as const;
export type JumpChoice = (typeof JUMP_CHOICES)[number];

/** What a change of zone does to one medicine. */
export interface TravelEffect {
  medicationId: string;
  /** The next dose as it would then be. */
  next: Dose;
  jumped: Dose[];
  /** The jumped doses to record as skipped. Of several, only the last is ever due at once. */
  skipped: Dose[];
  /** Whether a jumped dose would then meet or pass the one that follows it. */
  collides: boolean;
  /** The gap between two doses that changes most, as it would be and as it is. */
  gap: { changed: number; usual: number } | null;
}

export function zoneChange(timeZone: string, at: number, choice: JumpChoice): ZoneVersion {
  return { timeZone, effectiveFrom: toIso(at), jumpedDoses: choice === "keep" ? "keep" : "now" };
}

function gapsOf(doses: readonly Dose[]): Map<string, number> {
  const pairs = doses.slice(1).map((dose, index): [string, number] => {
    return [dose.id, dose.dueAt - (doses[index]?.dueAt ?? NaN)];
  });
  return new Map(pairs);
}

/** Null where the medicine has no dose in the days ahead. */
export function travelEffect(
  regimen: Regimen,
  timeZone: string,
  at: number,
  choice: JumpChoice,
): TravelEffect | null {
  const { clock } = regimen;
  const today = localDateAt(clock.zones, at);
  const range = { from: addDays(today, -8), to: addDays(today, 8) };
  const dosesIf = (chosen: JumpChoice): Dose[] => {
    const zones = [...clock.zones, zoneChange(timeZone, at, chosen)];
    return listDoses({ ...regimen, clock: { ...clock, zones } }, range);
  };

  const staying = listDoses(regimen, range);
  const hurried = new Set(dosesIf("now").flatMap(({ id, dueAt }) => (dueAt === at ? [id] : [])));
  const jumped = staying.filter(
    ({ id, dueAt, answer }) => hurried.has(id) && dueAt > at && !answer,
  );
  const skipped = { keep: [], now: jumped.slice(0, -1), skip: jumped }[choice];
  const doses = dosesIf(choice).filter((dose) => !skipped.some(({ id }) => id === dose.id));
  const coming = doses.filter((dose) => dose.dueAt >= at && !dose.answer);
  const [next] = coming;
  if (!next) return null;

  const follower = coming.find((dose) => !hurried.has(dose.id))?.dueAt ?? Infinity;
  const collides = coming.some((dose) => hurried.has(dose.id) && dose.dueAt >= follower);
  const usualGaps = gapsOf(staying);
  const gaps = [...gapsOf(doses)]
    .map(([id, changed]) => ({ changed, usual: usualGaps.get(id) ?? changed }))
    .filter(({ changed, usual }) => changed !== usual)
    .sort((a, b) => Math.abs(b.changed - b.usual) - Math.abs(a.changed - a.usual));
  const { medicationId } = regimen;
  return { medicationId, next, jumped, skipped, collides, gap: gaps[0] ?? null };
}
