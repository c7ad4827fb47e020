import { daySpan, leaveOf } from "@/lib/clinic/hours";
import type { Setup } from "@/lib/clinic/schema";
import type { Actor } from "@/lib/platform/access/actor";
import { db, type Prisma } from "@/lib/platform/db/db";
import { addDays } from "@/lib/platform/time/days";
import { type Span, within } from "@/lib/platform/time/spans";
import { DAY } from "@/lib/platform/time/zone";
import type { Diary, DiaryQuery } from "../schema";
import { stretchesIn } from "../working";
import { auditShown, isoSpan, openDiary, toEntry, WITH_NAME } from "./entries";

/** No visit lasts a day, so the index on starts finds all that reach into a span. */
function during({ start, end }: Span): {
  start: Prisma.DateTimeFilter;
  end: Prisma.DateTimeFilter;
} {
  return { start: { gt: new Date(start - DAY), lt: new Date(end) }, end: { gt: new Date(start) } };
}

export function hoursIn({ rosters, sites }: Setup, span: Span): Diary["hours"] {
  return [...rosters].flatMap(([practitionerId, roster]) =>
    stretchesIn(roster, sites, span).map((stretch) => {
      return { ...stretch, ...isoSpan(stretch), practitionerId };
    }),
  );
}

async function readHolds(setup: Setup, span: Span, ids: string[]): Promise<Diary["holds"]> {
  const where = { ...during(span), patientId: null, practitionerId: { in: ids } };
  const rows = await db().reservation.findMany({ where });
  if (rows.length === 0) return [];
  const offers = await db().slotHold.findMany({ where: { id: { in: rows.map(({ id }) => id) } } });
  return rows.map(({ id, practitionerId, roomId, start, freeAt }) => ({
    ...{ id, practitionerId, roomId },
    siteId: setup.rooms.get(roomId ?? "")?.siteId ?? null,
    start: start.toISOString(),
    end: freeAt.toISOString(),
    heldUntil: offers.find((offer) => offer.id === id)?.heldUntil?.toISOString() ?? null,
  }));
}

/** Some days of everyone who works at a site, or has a visit there. */
export async function readDiary(actor: Actor, query: DiaryQuery): Promise<Diary> {
  const { siteId, from, days } = query;
  const { setup, timeZone } = await openDiary(actor, query);
  const dates = Array.from({ length: days }, (_, index) => addDays(from, index));
  const span = { start: daySpan(from, timeZone).start, end: daySpan(dates.at(-1)!, timeZone).end };

  const hours = hoursIn(setup, span);
  const rows = await db().appointment.findMany({
    where: { ...during(span), status: { notIn: ["cancelled", "declined"] } },
    include: WITH_NAME,
    orderBy: [{ start: "asc" }, { id: "asc" }],
  });
  const here = [...hours, ...rows].filter((each) => !siteId || each.siteId === siteId);
  const ids = [...new Set(here.map(({ practitionerId }) => practitionerId))];
  const isShown = (each: { practitionerId: string }): boolean => ids.includes(each.practitionerId);

  const leaves = [...setup.rosters].flatMap(([practitionerId, roster]) =>
    within(span, leaveOf(roster)).map((leave) => ({ ...isoSpan(leave), practitionerId })),
  );
  const visits = rows.filter(isShown).map(toEntry);
  await auditShown(actor, visits);
  return {
    ...{ timeZone, dates, visits },
    hours: hours.filter(isShown),
    leaves: leaves.filter(isShown),
    holds: await readHolds(setup, span, ids),
  };
}
