import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeWithClinic } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import type { Page } from "@/lib/platform/http/page";
import { addDays } from "@/lib/platform/time/days";
import { hits, merged, type Span } from "@/lib/platform/time/spans";
import { DAY, HOUR, instantToWall } from "@/lib/platform/time/zone";
import { BEST_COUNT, bestThree, type Moment, type Past, suits, type Wishes } from "../best";
import type { BestQuery, BestSlot } from "../best-schema";
import { bookableWindow, type OpenSlot } from "../slots";
import { findSlots, inOrder, requireService, toSlot } from "./slots";

const VISITS_REMEMBERED = 20;
const DAYS_AT_ONCE = 28;
const MOST_ROUNDS = 7;
/** Nobody is urged to a time that they could not get to. The calendar still has it. */
const TIME_TO_GET_THERE = 2 * HOUR;

async function readPast(patientId: string): Promise<Past> {
  const rows = await db().appointment.findMany({
    where: { patientId, status: { in: ["done", "noShow"] } },
    orderBy: { start: "desc" },
    take: VISITS_REMEMBERED,
  });
  const momentsOf = (status: string): Moment[] =>
    rows
      .filter((row) => row.status === status)
      .map((row) => ({ ...row, ...instantToWall(row.start.getTime(), row.timeZone) }));
  return { attended: momentsOf("done"), missed: momentsOf("noShow") };
}

/** The patient's coming visits. Of one that is being moved, only its very time is left out. */
async function readBusy(patientId: string, now: number, moving?: string): Promise<Span[]> {
  const rows = await db().reservation.findMany({
    where: { patientId, end: { gt: new Date(now) } },
  });
  return rows.map(({ id, start, end }) => ({
    start: +start,
    end: id === moving ? +start + 1 : +end,
  }));
}

function onItsClock({ sites, rosters }: Setup, slot: OpenSlot): OpenSlot & Moment {
  const { timeZone } = sites.get(slot.siteId ?? "") ?? rosters.get(slot.practitionerId)!;
  return { ...slot, ...instantToWall(slot.start, timeZone) };
}

/** Reads four weeks at a time, until three days have a time that suits. */
export async function listBestSlots(
  actor: Actor,
  patientId: string,
  query: BestQuery,
  now: number = Date.now(),
): Promise<Page<BestSlot>> {
  await authorizeWithClinic(actor, "appointments:read", patientId);
  const setup = await readSetup(db());
  const { first } = bookableWindow(requireService(setup, query.serviceId), now);
  const lists = {
    weekdays: query.weekdays?.split(",") ?? [],
    parts: query.parts?.split(",") ?? [],
  };
  const wishes = lists as Wishes;
  const tooNear = { start: now - DAY, end: now + TIME_TO_GET_THERE };
  const busy = merged([tooNear, ...(await readBusy(patientId, now, query.moving))]);
  const earliest = [instantToWall(first - DAY, "UTC").date, query.from ?? ""].sort()[1]!;

  let found: (OpenSlot & Moment)[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const from = addDays(earliest, round * DAYS_AT_ONCE);
    const range = { from, to: addDays(from, DAYS_AT_ONCE - 1) };
    const slots = await findSlots(db(), setup, { ...query, ...range }, now);
    const free = slots.filter((slot) => !hits(slot, busy)).map((slot) => onItsClock(setup, slot));
    found = found.concat(free.filter((slot) => suits(slot, wishes)));
    if (new Set(found.map((slot) => slot.date)).size >= BEST_COUNT) break;
  }
  const best = bestThree(found.sort(inOrder), wishes, await readPast(patientId));
  const items = best.map(({ slot, reasons }) => ({ ...toSlot(setup, slot), reasons }));
  return { items, next: null };
}
