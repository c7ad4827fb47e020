import { instantToWall, toIso } from "@/lib/platform/time/zone";
import type { ZoneVersion } from "./schema";
import { instantFor, zoneAt } from "./zones";

type Zones = readonly ZoneVersion[];

export type Wall = { date: string; time: string };
export type WhenFault = "noTime" | "future";

export function wallAt(zones: Zones, instant: number): Wall {
  return instantToWall(instant, zoneAt(zones, instant));
}

function momentOf({ date, time }: Wall, zones: Zones, former?: string): number | null {
  const before = former && wallAt(zones, Date.parse(former));
  // A time that was left alone keeps its seconds, and its side of a clock change.
  if (before && before.date === date && before.time === time) return Date.parse(former);
  return /^(19|2[01])\d\d-/.test(date) && time ? instantFor(zones, date, time) : null;
}

/** Reads when something happened, as a form holds it: null is now. `former` is being corrected. */
export function readWhen(
  when: Wall | null,
  zones: Zones,
  now: number,
  former?: string,
): { at: string } | { fault: WhenFault } {
  const at = when ? momentOf(when, zones, former) : now;
  if (at === null) return { fault: "noTime" };
  return at > now ? { fault: "future" } : { at: toIso(at) };
}
