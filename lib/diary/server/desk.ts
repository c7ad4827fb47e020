import { daySpan } from "@/lib/clinic/hours";
import type { Setup } from "@/lib/clinic/schema";
import { delayOf } from "@/lib/delays/delay";
import type { Actor } from "@/lib/platform/access/actor";
import { db } from "@/lib/platform/db/db";
import { addDays } from "@/lib/platform/time/days";
import type { Span } from "@/lib/platform/time/spans";
import { DAY, instantToWall } from "@/lib/platform/time/zone";
import type { Desk, Entry, SiteQuery } from "../schema";
import { firstOf } from "./backlog";
import { hoursIn } from "./diary";
import { auditShown, openDiary, toEntry, WITH_NAME } from "./entries";

const LONGEST_CLOSURE_DAYS = 7;

/** From tomorrow to the end of the next working day, so that Friday calls about Monday. */
function callingSpan(setup: Setup, today: string, timeZone: string, siteId?: string): Span {
  const day = (ahead: number): Span => daySpan(addDays(today, ahead), timeZone);
  const isWorked = (span: Span): boolean =>
    hoursIn(setup, span).some((hours) => !siteId || hours.siteId === siteId);
  let ahead = 1;
  while (ahead < LONGEST_CLOSURE_DAYS && !isWorked(day(ahead))) ahead++;
  return { start: day(1).start, end: day(ahead).end };
}

async function readCalls(span: Span, now: number, siteId?: string): Promise<Desk["calls"]> {
  const { count, rows } = await firstOf({
    status: "booked",
    confirmedAt: null,
    start: { gte: new Date(span.start), lt: new Date(span.end) },
    // Whoever has only just booked needs no reminding.
    bookedAt: { lt: new Date(now - DAY) },
    ...(siteId && { OR: [{ siteId }, { siteId: null }] }),
  });
  const items = rows.map((row) => ({ ...toEntry(row), phone: row.patient.contact?.phone ?? null }));
  return { count, items };
}

async function readDelays(visits: Entry[], here: Entry[], now: number): Promise<Desk["delays"]> {
  const ids = new Set(here.map(({ practitionerId }) => practitionerId));
  const stated = await db().statedDelay.findMany({ where: { until: { gt: new Date(now) } } });
  const delays = [...ids].map((practitionerId) => {
    const own = visits.filter((visit) => visit.practitionerId === practitionerId);
    const said = stated.find((delay) => delay.practitionerId === practitionerId);
    return { practitionerId, minutes: delayOf(own, now, said?.minutes) };
  });
  return delays.filter(({ minutes }) => minutes > 0).sort((a, b) => b.minutes - a.minutes);
}

/** What the desk needs now, whichever day its diary shows. */
export async function readDesk(
  actor: Actor,
  query: SiteQuery,
  now: number = Date.now(),
): Promise<Desk> {
  const { siteId } = query;
  const { setup, timeZone } = await openDiary(actor, query);
  const { date: today } = instantToWall(now, timeZone);
  const { start, end } = daySpan(today, timeZone);
  const rows = await db().appointment.findMany({
    where: { start: { gte: new Date(start), lt: new Date(end) } },
    include: WITH_NAME,
    orderBy: [{ start: "asc" }, { id: "asc" }],
  });
  const visits = rows.map(toEntry);
  // A video visit belongs to no site, so every desk sees it.
  const here = visits.filter((visit) => !siteId || (visit.siteId ?? siteId) === siteId);
  const waiting = here.filter(({ status }) => status === "arrived");
  const calls = await readCalls(callingSpan(setup, today, timeZone, siteId), now, siteId);
  await auditShown(actor, [...waiting, ...calls.items]);
  return { waiting, delays: await readDelays(visits, here, now), calls };
}
