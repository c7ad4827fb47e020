import type { Appointment } from "@/lib/booking/schema";
import { MINUTE } from "@/lib/platform/time/zone";
import type { InboxNotice } from "@/lib/reminders/message";
import { ringsOf } from "./rings";

/** An app that is opened later than this after a ring stays quiet: Today shows the visit. */
const RINGS_FOR = 15 * MINUTE;

/** A visit at the clinic or elsewhere, as a device rings it. */
export interface RemindedVisit {
  id: string;
  start: number;
  timeZone: string;
  revision: number;
  status: Appointment["status"];
  minutes: readonly number[];
  /** A ring from before the visit was made is not made up. */
  madeAt: number;
  /** What it is, with whom and where. */
  lines: string[];
  /** Null for a visit elsewhere. */
  appointment: Appointment | null;
}

export function ringingSince(visit: RemindedVisit, now: number): number | null {
  if (visit.status !== "booked" || now >= visit.start) return null;
  const rings = ringsOf(visit.start, visit.minutes);
  const latest = rings.findLast((ring) => ring <= now && ring > visit.madeAt);
  return latest !== undefined && now - latest < RINGS_FOR ? latest : null;
}

/**
 * Whether a device knows a notification to be untrue. Its own copy may be the older of the two, and
 * in doubt the notification stands.
 */
export function isStale(
  told: NonNullable<InboxNotice["visit"]>,
  known: RemindedVisit | undefined,
  isSynced: boolean,
): boolean {
  if (!known) return isSynced;
  if (known.revision < told.revision) return false;
  const isComing = known.status === "booked" || (known.status === "arrived" && !told.isReminder);
  if (!isComing) return true;
  return known.start !== told.start && (isSynced || known.revision > told.revision);
}
