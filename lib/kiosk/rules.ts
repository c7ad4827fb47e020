import type { Appointment } from "@/lib/booking/schema";
import { instantToWall, MINUTE } from "@/lib/platform/time/zone";
import type { Obstacle } from "./vocabulary";

const WAIT_STEP_MINUTES = 5;

export function isOnDayOf({ start, timeZone }: Appointment, now: number): boolean {
  return instantToWall(Date.parse(start), timeZone).date === instantToWall(now, timeZone).date;
}

/** Whatever takes a judgement, such as coming after one's time is over, is left to reception. */
export function obstacleTo(visit: Appointment, siteId: string, now: number): Obstacle | null {
  const { status } = visit;
  if (status === "cancelled" || status === "declined") return "cancelledVisit";
  if (status !== "booked" && status !== "arrived") return "seeReception";
  if (visit.service.mode === "video") return "videoVisit";
  if (!isOnDayOf(visit, now)) return "otherDay";
  if (visit.siteId !== siteId) return visit.siteId ? "otherSite" : "seeReception";
  return status === "booked" && now >= Date.parse(visit.end) ? "seeReception" : null;
}

/** Of a day's visits, earliest first: the one being waited for, or else the next that is possible. */
export function visitMeant(
  visits: readonly Appointment[],
  siteId: string,
  now: number,
): Appointment | undefined {
  const possible = visits.filter((visit) => !obstacleTo(visit, siteId, now));
  return (
    possible.find(({ status }) => status === "arrived") ??
    possible[0] ??
    visits.find(({ status }) => status === "booked") ??
    visits.at(-1)
  );
}

/** Until the visit's time, or the patient's arrival if later, and then the clinic's delay. */
export function waitMinutes(
  { start, arrivedAt }: Pick<Appointment, "start" | "arrivedAt">,
  delayMinutes: number,
  now: number,
): number {
  const ready = Math.max(Date.parse(start), Date.parse(arrivedAt ?? start));
  const minutes = (ready - now) / MINUTE + delayMinutes;
  return Math.max(0, Math.round(minutes / WAIT_STEP_MINUTES) * WAIT_STEP_MINUTES);
}
