import { WEEKDAYS, type Weekday } from "@/lib/dosing/vocabulary";
import { addDays, dayNumber, weekdayIndex } from "@/lib/platform/time/days";
import { byStart, isFilled, merged, type Span, within, without } from "@/lib/platform/time/spans";
import { instantToWall, wallToInstant } from "@/lib/platform/time/zone";
import type { Roster, Site } from "./schema";

/** Unbroken working time in one place. */
export interface Stretch extends Span {
  siteId: string | null;
  roomId: string | null;
}

const WHOLE_DAY = { from: "00:00", to: "24:00" };

export function weekdayOf(date: string): Weekday {
  return WEEKDAYS[weekdayIndex(dayNumber(date))]!;
}

export function spanOn(date: string, hours: { from: string; to: string }, zone: string): Span {
  const at = (time: string): number =>
    time === "24:00"
      ? wallToInstant(addDays(date, 1), "00:00", zone)
      : wallToInstant(date, time, zone);
  return { start: at(hours.from), end: at(hours.to) };
}

export function daySpan(date: string, zone: string): Span {
  return spanOn(date, WHOLE_DAY, zone);
}

function openOn(site: Site, date: string): Span[] {
  if (site.isArchived || site.holidays.some((holiday) => holiday.date === date)) return [];
  if (site.hours.length === 0) return [daySpan(date, site.timeZone)];
  const weekday = weekdayOf(date);
  const hours = site.hours.filter((each) => each.weekday === weekday);
  return hours.map((each) => spanOn(date, each, site.timeZone));
}

/** A site keeps its own clock, which need not be the roster's. */
function whileOpen(stretch: Stretch, site: Site | undefined): Stretch[] {
  if (!site) return [stretch];
  const last = instantToWall(stretch.end - 1, site.timeZone).date;
  const open: Span[] = [];
  let { date } = instantToWall(stretch.start, site.timeZone);
  for (; date <= last; date = addDays(date, 1)) open.push(...openOn(site, date));
  return within(stretch, merged(open));
}

export function isOpenDuring(site: Site, span: Span): boolean {
  return without([span], whileOpen({ ...span, siteId: site.id, roomId: null }, site)).length === 0;
}

/** Hours that begin or end in a time that the clocks skip can run into the next ones. */
function apart(stretches: Stretch[]): Stretch[] {
  let reached = -Infinity;
  return stretches.sort(byStart).flatMap((stretch) => {
    const own = { ...stretch, start: Math.max(stretch.start, reached) };
    if (!isFilled(own)) return [];
    reached = own.end;
    return own;
  });
}

/** When someone works on a date of their roster's zone, in order. Leave is not taken off. */
export function stretchesOn(
  roster: Roster,
  sites: ReadonlyMap<string, Site>,
  date: string,
): Stretch[] {
  const weekday = weekdayOf(date);
  const exceptions = roster.exceptions.filter((each) => each.date === date);
  const usual = <T extends { weekday: Weekday }>(rows: T[]): T[] =>
    exceptions.length > 0 ? [] : rows.filter((row) => row.weekday === weekday);
  const shifts = [...exceptions, ...usual(roster.weekly)].map(({ siteId, roomId, ...hours }) => {
    return { ...spanOn(date, hours, roster.timeZone), siteId, roomId };
  });
  const breaks = usual(roster.breaks).map((hours) => spanOn(date, hours, roster.timeZone));
  const worked = without(apart(shifts), breaks);
  return worked.flatMap((stretch) => whileOpen(stretch, sites.get(stretch.siteId ?? "")));
}

export function leaveOf({ leaves }: Roster): Span[] {
  return merged(
    leaves.map(({ start, end }) => ({ start: Date.parse(start), end: Date.parse(end) })),
  );
}
