import { z } from "zod";
import type { Service, Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db, type Tx } from "@/lib/platform/db/db";
import { type Page, parseCursor, toPage } from "@/lib/platform/http/page";
import { invalid, notFound } from "@/lib/platform/http/problem";
import { addDays, dateOfDay, dayNumber } from "@/lib/platform/time/days";
import { DAY, formatInstant } from "@/lib/platform/time/zone";
import type { Slot, SlotDay, SlotFilter, SlotQuery } from "../schema";
import { bookableWindow, openAmong, type OpenSlot, rosterSlots } from "../slots";
import { MAX_CALENDAR_DAYS } from "../vocabulary";
import { readTaken } from "./reservations";

/** A range is read in pieces until its page is full, each sized by what the others have given. */
const PIECE_DAYS = { first: 7, most: 120 };

const cursorSchema = z
  .string()
  .regex(/^\d{1,14}:[0-9a-f-]{36}$/)
  .transform((cursor) => ({ start: parseInt(cursor), practitionerId: cursor.slice(-36) }));

type Position = Pick<OpenSlot, "start" | "practitionerId">;

export function inOrder(a: Position, b: Position): number {
  if (a.start !== b.start || a.practitionerId === b.practitionerId) return a.start - b.start;
  return a.practitionerId < b.practitionerId ? -1 : 1;
}

/** In any zone, a moment's date lies within one day of its date in UTC. */
function dateNear(instant: number, days: number): string {
  return dateOfDay(Math.floor(instant / DAY) + days);
}

export function requireService({ services }: Setup, id: string): Service {
  const service = services.get(id);
  if (!service) throw notFound("service");
  return service;
}

/** The open slots on some dates, each in its roster's zone. They come in no order. */
export async function findSlots(
  tx: Tx,
  setup: Setup,
  filter: SlotFilter,
  now: number,
): Promise<OpenSlot[]> {
  const { serviceId, practitionerId, siteId, from, to, moving } = filter;
  const service = requireService(setup, serviceId);
  const ids = practitionerId ? [practitionerId] : [...setup.rosters.keys()];
  const slots = ids
    .flatMap((id) => rosterSlots(setup, service, id, { from, to }))
    .filter((slot) => !siteId || slot.siteId === siteId);
  if (slots.length === 0) return [];
  const span = { start: Infinity, end: -Infinity };
  for (const { start, freeAt } of slots) {
    span.start = Math.min(span.start, start);
    span.end = Math.max(span.end, freeAt);
  }
  return openAmong(slots, service, await readTaken(tx, span, moving), now);
}

async function begin(actor: Actor, filter: SlotFilter): Promise<Setup> {
  await authorizeAccount(actor, "slots:read");
  if (filter.to < filter.from) throw invalid("to: Must not lie before from");
  const setup = await readSetup(db());
  requireService(setup, filter.serviceId);
  return setup;
}

/** Practitioners share their times, and writing one out costs more than finding it. */
function formatOnce(): typeof formatInstant {
  const known = new Map<number, { zone: string; text: string }>();
  return (instant, zone) => {
    if (known.get(instant)?.zone !== zone) {
      known.set(instant, { zone, text: formatInstant(instant, zone) });
    }
    return known.get(instant)!.text;
  };
}

export function toSlot(
  { rosters }: Setup,
  slot: OpenSlot,
  format: typeof formatInstant = formatInstant,
): Slot {
  const { start, end, practitionerId, siteId } = slot;
  const { timeZone } = rosters.get(practitionerId)!;
  return { start: format(start, timeZone), end: format(end, timeZone), practitionerId, siteId };
}

export async function listSlots(
  actor: Actor,
  query: SlotQuery,
  now: number = Date.now(),
): Promise<Page<Slot>> {
  const setup = await begin(actor, query);
  const after = parseCursor(cursorSchema, query.cursor);
  const { first, last } = bookableWindow(requireService(setup, query.serviceId), now);
  const earliest = dateNear(Math.min(Math.max(first, after?.start ?? first), last), -1);
  const lastDate = [query.to, dateNear(last, 1)].sort()[0]!;

  let found: OpenSlot[] = [];
  const firstDate = [query.from, earliest].sort()[1]!;
  let [from, days] = [firstDate, PIECE_DAYS.first];
  // A roster far to the east can still have an earlier slot on a date that is not read yet.
  const isFull = (): boolean => (found[query.limit]?.start ?? Infinity) < Date.parse(from) - DAY;
  while (from <= lastDate && !isFull()) {
    const to = [addDays(from, days - 1), lastDate].sort()[0]!;
    const slots = await findSlots(db(), setup, { ...query, from, to }, now);
    found = found.concat(slots.filter((slot) => !after || inOrder(slot, after) > 0)).sort(inOrder);
    from = addDays(to, 1);
    const perDay = found.length / (dayNumber(from) - dayNumber(firstDate));
    const lacking = Math.max(0, query.limit + 1 - found.length);
    days = Math.min(Math.ceil(lacking / perDay) + 2, PIECE_DAYS.most);
  }
  const page = toPage(found, query.limit, (slot) => `${slot.start}:${slot.practitionerId}`);
  const format = formatOnce();
  return { ...page, items: page.items.map((slot) => toSlot(setup, slot, format)) };
}

/** The dates that have open slots, for a calendar. */
export async function listSlotDays(
  actor: Actor,
  filter: SlotFilter,
  now: number = Date.now(),
): Promise<Page<SlotDay>> {
  const setup = await begin(actor, filter);
  if (dayNumber(filter.to) - dayNumber(filter.from) >= MAX_CALENDAR_DAYS) {
    throw invalid(`to: A calendar covers ${MAX_CALENDAR_DAYS} days at most`);
  }
  const counts = new Map<string, number>();
  for (const { date } of await findSlots(db(), setup, filter, now)) {
    counts.set(date, (counts.get(date) ?? 0) + 1);
  }
  const dates = [...counts.keys()].sort();
  return { items: dates.map((date) => ({ date, count: counts.get(date)! })), next: null };
}
