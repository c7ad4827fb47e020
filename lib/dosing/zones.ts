import { instantToWall, toIso, wallToInstant } from "@/lib/platform/time/zone";
import type { ZoneVersion } from "./schema";

type Zones = readonly ZoneVersion[];

export function fixedZone(timeZone: string): ZoneVersion[] {
  return [{ timeZone, effectiveFrom: toIso(0), jumpedDoses: "keep" }];
}

function homeZone(zones: Zones): string {
  if (!zones[0]) throw new Error("A patient always has a time zone");
  return zones[0].timeZone;
}

export function zoneAt(zones: Zones, instant: number): string {
  const version = zones.findLast(({ effectiveFrom }) => Date.parse(effectiveFrom) <= instant);
  return version?.timeZone ?? homeZone(zones);
}

/** The zones for times that were chosen at a moment: where the person was before is no matter. */
export function zonesSince(zones: Zones, instant: number): Zones {
  const index = zones.findLastIndex(({ effectiveFrom }) => Date.parse(effectiveFrom) <= instant);
  return index > 0 ? zones.slice(index) : zones;
}

export function localDateAt(zones: Zones, instant: number): string {
  return instantToWall(instant, zoneAt(zones, instant)).date;
}

/**
 * The one moment at which a wall time happens for someone who travels. A time that has passed
 * stays where it was, so going west repeats nothing. Going east can jump over a time: it then
 * keeps its old moment or happens at the change, as the traveller chose.
 */
export function instantFor(zones: Zones, date: string, time: string): number {
  let instant = wallToInstant(date, time, homeZone(zones));
  for (const change of zones.slice(1)) {
    const changedAt = Date.parse(change.effectiveFrom);
    if (instant < changedAt) break;
    const moved = wallToInstant(date, time, change.timeZone);
    if (moved >= changedAt) instant = moved;
    else if (change.jumpedDoses === "now") instant = changedAt;
  }
  return instant;
}
