import { useNow } from "@/components/record/use-now";
import { type TimeWords, useTimeWords } from "@/components/ui/use-time-words";
import { instantToWall, MINUTE } from "@/lib/platform/time/zone";

/** Dates and times on one clock, such as a site's. It needs no open record. */
export function useZoneWords(zone: string): TimeWords & { today: string } {
  const { date: today } = instantToWall(useNow(MINUTE), zone);
  return { ...useTimeWords(() => zone, today), today };
}
