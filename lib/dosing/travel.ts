import { addDays } from "@/lib/platform/time/days";
import { type Dose, listDoses } from "./doses";
import type { Regimen } from "./regimen";
import type { ZoneVersion } from "./schema";
import { localDateAt } from "./zones";

/** What a change of zone does to one medicine. */
export interface TravelEffect {
  medicationId: string;
  /** The next dose as it would then be. */
  next: Dose;
  /** Doses whose time of day has already passed in the new zone. */
  jumped: Dose[];
  /** The gap between two doses that changes most, as it would be and as it is. */
  gap: { changed: number; usual: number } | null;
}

function withZone(regimen: Regimen, change: ZoneVersion): Regimen {
  return { ...regimen, clock: { ...regimen.clock, zones: [...regimen.clock.zones, change] } };
}

function gapsOf(doses: readonly Dose[]): Map<string, number> {
  const pairs = doses.slice(1).map((dose, index): [string, number] => {
    return [dose.id, dose.dueAt - (doses[index]?.dueAt ?? NaN)];
  });
  return new Map(pairs);
}

/** Null where the medicine has no dose in the days ahead. */
export function travelEffect(regimen: Regimen, change: ZoneVersion): TravelEffect | null {
  const at = Date.parse(change.effectiveFrom);
  const today = localDateAt(regimen.clock.zones, at);
  const range = { from: addDays(today, -8), to: addDays(today, 8) };
  const doses = listDoses(withZone(regimen, change), range);
  const next = doses.find((dose) => dose.dueAt >= at && !dose.answer);
  if (!next) return null;

  const staying = listDoses(regimen, range);
  const hurried = listDoses(withZone(regimen, { ...change, jumpedDoses: "now" }), range);
  const jumpedIds = new Set(hurried.filter((dose) => dose.dueAt === at).map((dose) => dose.id));
  const jumped = staying.filter(
    (dose) => jumpedIds.has(dose.id) && dose.dueAt > at && !dose.answer,
  );

  const usualGaps = gapsOf(staying);
  const gaps = [...gapsOf(doses)]
    .map(([id, changed]) => ({ changed, usual: usualGaps.get(id) ?? changed }))
    .filter(({ changed, usual }) => changed !== usual)
    .sort((a, b) => Math.abs(b.changed - b.usual) - Math.abs(a.changed - a.usual));
  return { medicationId: regimen.medicationId, next, jumped, gap: gaps[0] ?? null };
}
