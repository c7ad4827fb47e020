import type { Appointment } from "@/lib/booking/schema";
import type { VisitChange } from "@/lib/booking/server/follow";
import { countIn, notify, retire } from "@/lib/notifications/server/notify";
import type { NoticeKind } from "@/lib/notifications/vocabulary";
import type { Tx } from "@/lib/platform/db/db";
import { instantToWall } from "@/lib/platform/time/zone";
import { delayTopic, visitTopic } from "../topics";
import { aboutVisit, detailOf, settleFor } from "./notices";
import { writePlan } from "./plan";

const requestTopic = (id: string): string => `request-${id}`;

function plan(tx: Tx, { kind, after, actor, now }: VisitChange): Promise<string | null> {
  const { id, patientId, timeZone, revision, status, source } = after;
  const isByOther = kind === "booked" && source !== "walkIn" && actor?.patientId !== patientId;
  const visit = { id, patientId, timeZone, revision, start: Date.parse(after.start) };
  const place = { isElsewhere: false, detail: detailOf(after), phone: after.site?.phone };
  const bookedById = isByOther ? actor?.accountId : undefined;
  return writePlan(tx, { ...visit, ...place, bookedById, rings: status === "booked" }, now);
}

/** What the patient's side is told. Another room in the same building is not worth a notice. */
function newsOf(before: Appointment, after: Appointment): NoticeKind | null {
  if (after.status !== before.status) {
    if (after.status === "cancelled") return "visitCancelled";
    if (after.status === "declined") return "visitDeclined";
    if (after.status === "booked" && before.status === "requested") return "visitApproved";
    if (after.status === "booked" && before.status === "cancelled") return "visitBooked";
  }
  if (Date.parse(before.start) !== Date.parse(after.start)) return "visitMoved";
  const isSame = before.practitionerId === after.practitionerId && before.siteId === after.siteId;
  return isSame ? null : "visitAltered";
}

/** It names no patient: a staff member's phone and mailbox are outside the record. */
async function tellReception(tx: Tx, { after, actor, now }: VisitChange): Promise<void> {
  const staff = await tx.account.findMany({
    where: { roles: { hasSome: ["receptionist", "admin"] } },
    select: { id: true, roles: true },
  });
  const reception = staff.filter(({ roles }) => roles.includes("receptionist"));
  const to = (reception.length > 0 ? reception : staff).map(({ id }) => id);
  const { date, wallTime, eventAt } = aboutVisit(after);
  const about = { date, wallTime, eventAt, expiresAt: eventAt, topic: requestTopic(after.id) };
  const key = `${after.id} ${after.revision}`;
  await notify(tx, { kind: "visitRequested", key, to, except: actor?.accountId, ...about }, now);
}

async function tellPatient(
  tx: Tx,
  { before, after, actor, now }: VisitChange & { before: Appointment },
  kind: NoticeKind,
  bookedById: string | null,
): Promise<void> {
  const { id } = after;
  const reached = await retire(tx, [visitTopic(id), delayTopic(id), requestTopic(id)], now);
  const [was, is] = [Date.parse(before.start), Date.parse(after.start)];
  const { date, time } = instantToWall(was, before.timeZone);
  const except = actor?.accountId;
  const readers = { to: "owners", also: bookedById, except } as const;
  const change = { formerly: `${date} ${time}`, eventAt: new Date(Math.min(was, is)) };
  const key = `${id} ${after.revision}`;
  const notice = { kind, key, ...readers, ...aboutVisit(after), ...change, remark: after.reason };
  // The visits of a series are cancelled one by one, and make one notice.
  const isCounted = kind === "visitCancelled" && (await countIn(tx, kind, after.patientId, now));
  if (!isCounted) await notify(tx, notice, now);
  // Whoever made the change needs no news, yet their other phone may still show the old time.
  await settleFor(
    tx,
    after,
    reached.filter((accountId) => accountId === except),
    now,
  );
}

/** Keeps a clinic visit's reminders in line with it, and tells those concerned what has changed. */
export async function followWithNotices(tx: Tx, change: VisitChange): Promise<void> {
  const { kind, before, after, now } = change;
  if (kind === "confirmed") return;
  const bookedById = await plan(tx, change);
  const news = before && newsOf(before, after);
  if (news) await tellPatient(tx, { ...change, before }, news, bookedById);
  else if (before?.status === "booked" && after.status !== "booked") {
    await retire(tx, [visitTopic(after.id)], now);
  }
  if (after.status === "requested" && (!before || news)) await tellReception(tx, change);
}
