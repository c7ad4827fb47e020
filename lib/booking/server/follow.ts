import type { Setup } from "@/lib/clinic/schema";
import type { Tx } from "@/lib/platform/db/db";
import { announce } from "@/lib/platform/live/announce";
import { queueWebhooks } from "@/lib/webhooks/server/events";
import { followWithNotices } from "@/lib/visit-reminders/server/follow";
import { followOrders } from "@/lib/visit-orders/server/recalls";
import type { Appointment } from "../schema";
import { followWaiting } from "../waitlist/server/follow";
import { recordVisitChange } from "./history";
import { keepChosenPlace } from "./kept";
import type { Party } from "./party";

export interface VisitChange extends Party {
  /** "stepped" is any step of reception's, from approving a request on. "resent" is new details. */
  kind: "booked" | "moved" | "cancelled" | "confirmed" | "stepped" | "resent";
  before: Appointment | null;
  after: Appointment;
  setup: Setup;
}

type Follower = (tx: Tx, change: VisitChange) => Promise<void>;

/** Each runs in the change's transaction, under its patient's lock, and must lock no other. */
const FOLLOWERS: Follower[] = [
  recordVisitChange,
  keepChosenPlace,
  followOrders,
  followWithNotices,
  queueWebhooks,
  followWaiting,
];

export async function follow(tx: Tx, change: VisitChange): Promise<void> {
  for (const follower of FOLLOWERS) await follower(tx, change);
  announce(tx, "diary");
}
