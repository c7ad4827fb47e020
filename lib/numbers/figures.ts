import type { VisitStatus } from "@/lib/booking/vocabulary";
import type { OfferOutcome } from "@/lib/booking/waitlist/vocabulary";
import { leaveOf, stretchesOn } from "@/lib/clinic/hours";
import type { Setup } from "@/lib/clinic/schema";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { addDays } from "@/lib/platform/time/days";
import { merged, overlaps, type Span, within, without } from "@/lib/platform/time/spans";
import { DAY, MINUTE } from "@/lib/platform/time/zone";
import type { Band, Numbers, NumbersQuery, Tally, Waits } from "./schema";
import { GAINED_DAYS, LEAD_DAYS, WAIT_MINUTES } from "./vocabulary";

/** All that the figures need of a visit. Nothing in it leads to a patient. */
export interface Counted extends Span {
  serviceId: string;
  practitionerId: string;
  siteId: string | null;
  status: VisitStatus;
  isWalkIn: boolean;
  /** From 0 for Monday, on the visit's own clock. */
  weekday: number;
  bookedAt: number;
  arrivedAt: number | null;
  /** Null unless they were called on the visit's own day. */
  calledAt: number | null;
}

export interface CountedOffer {
  outcome: OfferOutcome | null;
  /** How much sooner the offered time was, in milliseconds. */
  gain: number;
}

const tenths = (value: number): number => Math.round(value * 10) / 10;
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function bandOf(starts: readonly number[], value: number): number {
  return starts.findLast((from) => from <= value) ?? 0;
}

function inBands(starts: readonly number[], values: number[]): Band[] {
  const bands = values.map((value) => bandOf(starts, value));
  return starts.map((from) => ({ from, count: bands.filter((band) => band === from).length }));
}

/** Between the two nearest values, as spreadsheets do it. */
function percentile(values: number[], share: number): number | null {
  if (values.length === 0) return null;
  const sorted = Float64Array.from(values).sort();
  const rank = (sorted.length - 1) * share;
  const [low, high] = [sorted[Math.floor(rank)]!, sorted[Math.ceil(rank)]!];
  return tenths(low + (high - low) * (rank % 1));
}

export function noShowsOf(setup: Setup, all: Counted[], now: number): Numbers["noShows"] {
  const planned = all.filter(({ isWalkIn }) => !isWalkIn);
  const known = planned.filter(({ status }) => status !== "booked");
  const tally = (isIn: (visit: Counted) => boolean): Tally => {
    const visits = known.filter(isIn);
    const missed = visits.filter(({ status }) => status === "noShow");
    return { visits: visits.length, missed: missed.length };
  };
  const leadOf = ({ start, bookedAt }: Counted): number =>
    bandOf(LEAD_DAYS, (start - bookedAt) / DAY);
  return {
    ...tally(() => true),
    unrecorded: planned.filter(({ status, end }) => status === "booked" && end < now).length,
    byLead: LEAD_DAYS.map((from) => ({ from, ...tally((visit) => leadOf(visit) === from) })),
    byService: [...setup.services.values()]
      .map(({ id, name }) => ({ id, name, ...tally((visit) => visit.serviceId === id) }))
      .filter(({ visits }) => visits > 0),
    byWeekday: WEEKDAYS.map((weekday, index) => {
      return { weekday, ...tally((visit) => visit.weekday === index) };
    }),
  };
}

/** Coming early is not the clinic's delay, and neither is coming late. */
function minutesWaited({ start, arrivedAt, calledAt, isWalkIn }: Counted): number[] {
  // Both are noted in one moment where a visit is written down afterwards.
  if (arrivedAt === null || calledAt === null || calledAt === arrivedAt) return [];
  const since = isWalkIn ? arrivedAt : Math.max(arrivedAt, start);
  return [Math.max(0, calledAt - since) / MINUTE];
}

function summary(waits: number[]): Waits {
  const [median, ninetieth] = [percentile(waits, 0.5), percentile(waits, 0.9)];
  return { visits: waits.length, median, ninetieth };
}

export function waitsOf(setup: Setup, visits: Counted[]): Numbers["waits"] {
  const all = visits.flatMap(minutesWaited);
  const byPractitioner = [...setup.practitioners.values()].flatMap(({ id, name }) => {
    const own = visits.filter((visit) => visit.practitionerId === id).flatMap(minutesWaited);
    return own.length > 0 ? { id, name, ...summary(own) } : [];
  });
  return { ...summary(all), bands: inBands(WAIT_MINUTES, all), byPractitioner };
}

function minutesOf(spans: Span[]): number {
  return sum(spans.map(({ start, end }) => end - start)) / MINUTE;
}

/** A video visit has no site, yet fills a shift at one, so `visits` are those of every site. */
export function rosterUseOf(
  setup: Setup,
  id: string,
  visits: Counted[],
  { from, to, siteId }: NumbersQuery,
): Numbers["rosters"][number] {
  const roster = setup.rosters.get(id)!;
  const shifts: Span[] = [];
  for (let date = from; date <= to; date = addDays(date, 1)) {
    const stretches = stretchesOn(roster, setup.sites, date);
    shifts.push(...stretches.filter((stretch) => !siteId || stretch.siteId === siteId));
  }
  const rostered = without(shifts, leaveOf(roster));
  const own = visits.filter((visit) => visit.practitionerId === id);
  const filledBy = (some: Counted[]): number => {
    const taken = merged(
      some.map(({ start, end, serviceId }) => {
        return { start, end: end + setup.services.get(serviceId)!.bufferMinutes * MINUTE };
      }),
    );
    const during = (shift: Span): Span[] => taken.filter((span) => overlaps(span, shift));
    return minutesOf(rostered.flatMap((shift) => within(shift, during(shift))));
  };
  const used = filledBy(own.filter(({ status }) => status !== "noShow"));
  const { name } = setup.practitioners.get(id)!;
  return { id, name, rostered: minutesOf(rostered), used, missed: filledBy(own) - used };
}

export function offersOf(offers: CountedOffer[]): Numbers["offers"] {
  const that = (outcome: OfferOutcome | null): CountedOffer[] =>
    offers.filter((offer) => offer.outcome === outcome);
  const days = that("accepted").map(({ gain }) => gain / DAY);
  return {
    accepted: days.length,
    declined: that("declined").length,
    lapsed: that("lapsed").length,
    withdrawn: that("withdrawn").length,
    open: that(null).length,
    daysGained: tenths(sum(days)),
    medianDays: percentile(days, 0.5),
    bands: inBands(GAINED_DAYS, days),
  };
}
