import { termsSchema } from "@/lib/booking/waitlist/schema";
import { joinList } from "@/lib/booking/waitlist/server/entries";
import type { Actor } from "@/lib/platform/access/actor";
import type { Practice } from "./clinic";

/** Books a visit, and puts it on the waiting list. */
export async function bookAndWait(
  practice: Practice,
  who: { actor: Actor; patientId: string },
  wall: string,
  terms = {},
  now = Date.now(),
) {
  const visit = await practice.book(who, wall, now);
  await joinList(who.actor, visit.id, termsSchema.parse(terms), now);
  return visit;
}
