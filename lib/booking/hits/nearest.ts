import { dayNumber } from "@/lib/platform/time/days";
import { DAY, offsetAt } from "@/lib/platform/time/zone";
import type { OpenSlot } from "../slots";

interface Wanted {
  start: number;
  siteId: string | null;
  timeZone: string;
}

function compare(a: number[], b: number[]): number {
  return a.map((value, index) => value - b[index]!).find(Boolean) ?? 0;
}

/** The nearest day, then the nearest time of day, the same site, and later rather than earlier. */
export function nearestSlot(slots: readonly OpenSlot[], wanted: Wanted): OpenSlot | undefined {
  const onClock = (instant: number): number => instant + offsetAt(instant, wanted.timeZone);
  const own = onClock(wanted.start);
  const ranked = slots.map((slot) => {
    const rank = [
      Math.abs(dayNumber(slot.date) - Math.floor(own / DAY)),
      Math.abs((onClock(slot.start) % DAY) - (own % DAY)),
      Number(slot.siteId !== wanted.siteId),
      Number(slot.start < wanted.start),
    ];
    return { slot, rank };
  });
  return ranked.sort((a, b) => compare(a.rank, b.rank))[0]?.slot;
}
