import type { Actor } from "@/lib/platform/access/actor";
import { transaction } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import type { Confirmation } from "@/lib/visit-reminders/schema";
import type { Appointment } from "../schema";
import { wrongStatus } from "./change";
import { partyForVisit } from "./party";
import { lockVisit, writeVisit } from "./write";

/** Notes that the patient will come. One that waited offline never confirms a time they have not seen. */
export async function confirmVisit(
  actor: Actor,
  id: string,
  { start }: Confirmation,
  now: number = Date.now(),
): Promise<Appointment> {
  const party = await partyForVisit(actor, "appointments:book", id, now);
  return transaction(async (tx) => {
    const locked = await lockVisit(tx, id);
    const { visit } = locked;
    // A confirmation that arrives after the patient did has nothing left to say.
    if (visit.arrivedAt) return visit;
    if (visit.status !== "booked") throw wrongStatus(visit);
    if (start && Date.parse(start) !== Date.parse(visit.start)) {
      throw new Problem(409, "visitMoved", "The visit has moved. Confirm its new time.");
    }
    if (visit.confirmedAt) return visit;
    return writeVisit(tx, party, locked, "confirmed", { confirmedAt: new Date(now) });
  });
}
