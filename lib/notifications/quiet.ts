import { addDays } from "@/lib/platform/time/days";
import { instantToWall, wallToInstant } from "@/lib/platform/time/zone";

export interface QuietSpan {
  from: string;
  /** Earlier than `from` where it passes midnight. */
  until: string;
}

/** When the quiet hours that hold at `now` end, or null if none hold. */
export function quietUntil({ from, until }: QuietSpan, zone: string, now: number): number | null {
  const today = instantToWall(now, zone).date;
  for (const day of [addDays(today, -1), today]) {
    const end = wallToInstant(until > from ? day : addDays(day, 1), until, zone);
    if (wallToInstant(day, from, zone) <= now && now < end) return end;
  }
  return null;
}
