import { v7 as newId } from "uuid";
import type { Appointment } from "@/lib/booking/schema";
import { placeVisit } from "@/lib/booking/server/book";
import { cancelVisit } from "@/lib/booking/server/change";
import { readTaken, takeTurn } from "@/lib/booking/server/reservations";
import { toAppointment } from "@/lib/booking/server/rows";
import { requireService } from "@/lib/booking/server/slots";
import { isOpen } from "@/lib/booking/vocabulary";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { beginChange } from "@/lib/platform/db/changes";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import type { Page } from "@/lib/platform/http/page";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { idInUse, invalid, notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { merged } from "@/lib/platform/time/spans";
import { DAY, formatInstant } from "@/lib/platform/time/zone";
import { checkRepeat, repeatStarts } from "../repeats";
import type { NewSeries, Repeat, Series, SeriesCancellation, SeriesPlan } from "../schema";
import { MAX_SERIES_YEARS } from "../vocabulary";
import { deskParty } from "./party";

async function visitsOf(tx: Tx, seriesId: string): Promise<Appointment[]> {
  const rows = await tx.appointment.findMany({
    where: { series: { seriesId } },
    orderBy: { start: "asc" },
  });
  const setup = await readSetup(tx);
  return rows.map((row) => toAppointment(setup, row));
}

function refuseTooLong(starts: number[], now: number): void {
  if (Math.max(...starts) <= now + MAX_SERIES_YEARS * 366 * DAY) return;
  const detail = `A series must end within ${MAX_SERIES_YEARS} years.`;
  throw new Problem(422, "seriesTooLong", detail, { years: MAX_SERIES_YEARS });
}

/** The times of a series, each with what stands in its way. Nothing is booked. */
export async function previewSeries(
  actor: Actor,
  plan: SeriesPlan,
  now: number = Date.now(),
): Promise<Page<Repeat>> {
  const { patientId, practitionerId, roomId } = plan;
  await deskParty(actor, patientId, now);
  const setup = await readSetup(db());
  const service = requireService(setup, plan.serviceId);
  const timeZone = setup.rosters.get(practitionerId)?.timeZone;
  if (!timeZone) throw notFound("practitioner");
  const starts = repeatStarts(Date.parse(plan.start), timeZone, plan);
  if (starts[0]! < now - DAY) throw new Problem(422, "past", "That day has passed.");
  refuseTooLong(starts, now);

  const taken = await readTaken(db(), { start: starts[0]! - DAY, end: starts.at(-1)! + DAY });
  const own = await db().reservation.findMany({ where: { patientId } });
  const busy = merged(own.map(({ start, end }) => ({ start: +start, end: +end })));
  const around = { setup, service, practitionerId, roomId, taken, busy, now };
  const items = starts.map((start) => {
    const { clash, instead } = checkRepeat(around, start);
    const other = instead === null ? null : formatInstant(instead, timeZone);
    return { start: formatInstant(start, timeZone), clash, instead: other };
  });
  return { items, next: null };
}

/** Books every visit or none. A refusal names the `start` that caused it. */
export async function bookSeries(
  actor: Actor,
  series: NewSeries,
  now: number = Date.now(),
): Promise<Made<Series>> {
  const { id = newId(), starts, ...request } = series;
  const party = await deskParty(actor, request.patientId, now);
  const times = starts.map((start) => Date.parse(start));
  if (new Set(times).size < times.length) throw invalid("starts: Must all differ");
  refuseTooLong(times, now);

  return transaction(async (tx) => {
    await beginChange(tx, request.patientId);
    const earlier = await visitsOf(tx, id);
    if (earlier.some(({ patientId }) => patientId !== request.patientId)) throw idInUse();
    if (earlier.length > 0) return new Made({ id, visits: earlier }, false);

    await takeTurn(tx);
    const visits: Appointment[] = [];
    for (const start of starts.toSorted((a, b) => Date.parse(a) - Date.parse(b))) {
      const made = await placeVisit(tx, party, { ...request, start, offRoster: true }).catch(
        (error: unknown) => {
          if (error instanceof Problem) error.extra.start = start;
          throw error;
        },
      );
      visits.push(made.value);
    }
    const data = visits.map((visit) => ({ appointmentId: visit.id, seriesId: id }));
    await tx.seriesVisit.createMany({ data });
    return new Made({ id, visits });
  });
}

/**
 * Cancels the open visits from one moment on. The nearest goes first: if any needs a reason, that
 * one does, and nothing has been cancelled when it is refused.
 */
export async function cancelSeries(
  actor: Actor,
  id: string,
  { from, ...cancellation }: SeriesCancellation,
  now: number = Date.now(),
): Promise<Series> {
  await authorizeAccount(actor, "diary:keep");
  const visits = await visitsOf(db(), id);
  if (!visits[0]) throw notFound("series");
  await deskParty(actor, visits[0].patientId, now);
  for (const visit of visits) {
    const isAmongRest = isOpen(visit) && Date.parse(visit.start) >= Date.parse(from);
    if (isAmongRest) await cancelVisit(actor, visit.id, cancellation, now);
  }
  return { id, visits: await visitsOf(db(), id) };
}
