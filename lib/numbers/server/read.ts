import { setImmediate as letOthersRun } from "node:timers/promises";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db, Prisma } from "@/lib/platform/db/db";
import { invalid, notFound } from "@/lib/platform/http/problem";
import { dayNumber } from "@/lib/platform/time/days";
import {
  type Counted,
  type CountedOffer,
  noShowsOf,
  offersOf,
  rosterUseOf,
  waitsOf,
} from "../figures";
import type { Numbers, NumbersQuery } from "../schema";
import { MAX_RANGE_DAYS } from "../vocabulary";

const ms = (column: string): Prisma.Sql =>
  Prisma.raw(`(date_part('epoch', ${column}) * 1000)::bigint`);
const dayOf = (column: string): Prisma.Sql =>
  Prisma.raw(`(${column} AT TIME ZONE "timeZone")::date`);

/** On the visit's own clock. The wider bounds let an index narrow it first. */
function inRange(column: string, { from, to }: NumbersQuery): Prisma.Sql {
  return Prisma.sql`${Prisma.raw(column)} BETWEEN ${from}::date - 1 AND ${to}::date + 2
    AND ${dayOf(column)} BETWEEN ${from}::date AND ${to}::date`;
}

async function readVisits(query: NumbersQuery): Promise<Counted[]> {
  // Thousands of rows are read far faster as one value than one by one.
  const [row] = await db().$queryRaw<{ all: Counted[] | null }[]>`
    SELECT json_agg(v) AS all FROM (
      SELECT "serviceId", "practitionerId", "siteId", status, source = 'walkIn' AS "isWalkIn",
        date_part('isodow', ${dayOf("start")}) - 1 AS weekday,
        ${ms("start")} AS start, ${ms('"end"')} AS end,
        ${ms('"bookedAt"')} AS "bookedAt", ${ms('"arrivedAt"')} AS "arrivedAt",
        CASE WHEN ${dayOf('"calledAt"')} = ${dayOf("start")} THEN ${ms('"calledAt"')} END AS "calledAt"
      FROM "Appointment"
      WHERE status NOT IN ('requested', 'cancelled', 'declined') AND ${inRange("start", query)}
    ) v`;
  return row?.all ?? [];
}

function readOffers(query: NumbersQuery): Promise<CountedOffer[]> {
  const siteId = query.siteId ?? null;
  return db().$queryRaw`
    SELECT o.outcome::text, date_part('epoch', o."visitStart" - o.start) * 1000 AS gain
    FROM "SlotOffer" o JOIN "Appointment" a ON a.id = o."appointmentId"
    WHERE ${inRange('o."offeredAt"', query)}
      AND (${siteId}::uuid IS NULL OR o."siteId" = ${siteId}::uuid)`;
}

/** The manager's figures for some dates. They name services and staff, and never a patient. */
export async function readNumbers(
  actor: Actor,
  query: NumbersQuery,
  now: number = Date.now(),
): Promise<Numbers> {
  await authorizeAccount(actor, "numbers:read");
  const { from, to, siteId } = query;
  if (to < from) throw invalid("to: Must not lie before from");
  if (dayNumber(to) - dayNumber(from) >= MAX_RANGE_DAYS) {
    throw invalid(`to: The figures cover ${MAX_RANGE_DAYS} days at most`);
  }
  const everywhere = await readVisits(query);
  const setup = await readSetup(db());
  if (siteId && !setup.sites.has(siteId)) throw notFound("site");
  const visits = everywhere.filter((visit) => !siteId || visit.siteId === siteId);

  const rosters: Numbers["rosters"] = [];
  for (const id of setup.rosters.keys()) {
    rosters.push(rosterUseOf(setup, id, everywhere, query));
    await letOthersRun();
  }
  return {
    noShows: noShowsOf(setup, visits, now),
    rosters: rosters.filter(({ rostered }) => rostered > 0),
    waits: waitsOf(setup, visits),
    offers: offersOf(await readOffers(query)),
  };
}
