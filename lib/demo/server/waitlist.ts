import { actorForEmail } from "@/lib/accounts/server/me";
import { demoEmail } from "@/lib/accounts/vocabulary";
import { book } from "@/lib/booking/server/book";
import { cancelVisit } from "@/lib/booking/server/change";
import { findSlots, inOrder } from "@/lib/booking/server/slots";
import { termsSchema } from "@/lib/booking/waitlist/schema";
import { acceptOffer, declineOffer } from "@/lib/booking/waitlist/server/answer";
import { getEntry, joinList } from "@/lib/booking/waitlist/server/entries";
import { passOnHolds } from "@/lib/booking/waitlist/server/pass-on";
import { readSetup } from "@/lib/clinic/server/setup";
import { db } from "@/lib/platform/db/db";
import { addDays } from "@/lib/platform/time/days";
import { DAY, instantToWall, MINUTE, toIso } from "@/lib/platform/time/zone";
import { DEMO_PATIENTS } from "../clinic-patients";
import { demoId, SERVICES } from "../clinic-plan";

/**
 * Three of the therapist's patients have waited since yesterday. One declined a freed time, and
 * the next took it. Nobody waits for the doctor, so whoever tries the list there is first in line.
 */
export async function addDemoWaitingList(timeZone: string): Promise<void> {
  const idOf = (index: number): string => demoId(`visit/waiting/${index}`);
  if (await db().appointment.count({ where: { id: idOf(0) } })) return;
  const then = Date.now() - DAY;
  const desk = await actorForEmail(demoEmail("receptionist"));
  const { accountId: practitionerId } = await actorForEmail(demoEmail("therapist"));
  const wish = { serviceId: SERVICES.therapist[0]!.id, practitionerId };
  // The rest of the demo's diary ends before these dates, so nobody is busy on them.
  const from = addDays(instantToWall(then, timeZone).date, 10);
  const range = { from, to: addDays(from, 21), siteId: demoId("main") };
  const slots = await findSlots(db(), await readSetup(db()), { ...wish, ...range }, then);
  const days = [...new Set(slots.sort(inOrder).map(({ date }) => date))];

  for (const [index, day] of [0, 4, 6, 5].entries()) {
    const start = toIso(slots.find(({ date }) => date === days[day])!.start);
    const visit = { ...wish, id: idOf(index), patientId: DEMO_PATIENTS[index * 3 + 2]!.id, start };
    await book(desk, visit, then);
    const terms = termsSchema.parse({ noticeHours: index === 1 ? 48 : 24 });
    if (index > 0) await joinList(desk, visit.id, terms, then + index);
  }
  await cancelVisit(desk, idOf(0), { onRequest: true }, then + MINUTE);
  for (const [index, answer] of [declineOffer, acceptOffer].entries()) {
    const at = then + (index + 2) * MINUTE;
    await passOnHolds(at);
    const { offer } = await getEntry(desk, idOf(index + 1));
    if (offer) await answer(desk, offer.id, at);
  }
}
