import { fromEpochMilliseconds, toZonedDateTimeISO } from "temporal-polyfill/fns/Instant";
import { create as createWall, toZonedDateTime } from "temporal-polyfill/fns/PlainDateTime";
import { offsetNanoseconds } from "temporal-polyfill/fns/ZonedDateTime";

// Rules count in milliseconds and whole days. Only this file crosses between those and a zone's
// wall clock. Temporal is slow at that and a burst asks the same thing for thousands of people,
// so answers are remembered.

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const MEMORY_LIMIT = 50_000;

export function remember<Key, T>(memory: Map<Key, T>, key: Key, compute: () => T): T {
  const known = memory.get(key);
  if (known !== undefined) return known;
  if (memory.size >= MEMORY_LIMIT) memory.clear();
  const value = compute();
  memory.set(key, value);
  return value;
}

const instants = new Map<string, number>();
const offsets = new Map<string, Map<number, number>>();
let offsetsAsked = 0;

/** True for a named zone. A bare offset is refused, because it knows no clock changes. */
export function isTimeZone(name: string): boolean {
  if (!/^[A-Za-z][\w+\-/]*$/.test(name)) return false;
  try {
    toZonedDateTimeISO(fromEpochMilliseconds(0), name);
    return true;
  } catch {
    return false;
  }
}

function exactOffset(instant: number, zone: string): number {
  const ofZone = remember(offsets, zone, () => new Map<number, number>());
  return remember(ofZone, instant, () => {
    // The limit is for all zones together.
    if (++offsetsAsked % MEMORY_LIMIT === 0) offsets.clear();
    const zoned = toZonedDateTimeISO(fromEpochMilliseconds(instant), zone);
    return offsetNanoseconds(zoned) / 1e6;
  });
}

/**
 * The offset of some UTC days, or null if the clocks change in them. A year of doses then asks
 * Temporal once for each day and not for each dose. No clocks change and change back in one day.
 */
function steadyOffset(firstDay: number, lastDay: number, zone: string): number | null {
  const offset = exactOffset(firstDay * DAY, zone);
  for (let day = firstDay + 1; day <= lastDay + 1; day++) {
    if (exactOffset(day * DAY, zone) !== offset) return null;
  }
  return offset;
}

/** A skipped time moves forward by the gap; a repeated one means the first. */
export function wallToInstant(date: string, time: string, zone: string): number {
  const wall = `${date}T${time}`;
  const asUtc = Date.parse(`${wall}Z`);
  const day = Math.floor(asUtc / DAY);
  // No zone lies a whole day from UTC, so the moment falls within these three days.
  const steady = steadyOffset(day - 1, day + 1, zone);
  if (steady !== null) return asUtc - steady;
  return remember(instants, `${wall}${zone}`, () => {
    const [year = 0, month = 0, dayOfMonth = 0, ...clock] = wall.split(/\D/).map(Number);
    return toZonedDateTime(createWall(year, month, dayOfMonth, ...clock), zone).epochMilliseconds;
  });
}

export function offsetAt(instant: number, zone: string): number {
  const day = Math.floor(instant / DAY);
  return steadyOffset(day, day, zone) ?? exactOffset(Math.floor(instant / MINUTE) * MINUTE, zone);
}

export function instantToWall(instant: number, zone: string): { date: string; time: string } {
  const shifted = new Date(instant + offsetAt(instant, zone)).toISOString();
  return { date: shifted.slice(0, 10), time: shifted.slice(11, 16) };
}

/** As `2027-01-04T08:00:00-03:00`. */
export function formatInstant(instant: number, zone: string): string {
  const offset = offsetAt(instant, zone);
  const wall = toIso(instant + offset).replace(/\.?0*Z$/, "");
  const size = toIso(Math.round(Math.abs(offset) / MINUTE) * MINUTE).slice(11, 16);
  return `${wall}${offset < 0 ? "-" : "+"}${size}`;
}

export function toIso(instant: number): string {
  return new Date(instant).toISOString();
}
