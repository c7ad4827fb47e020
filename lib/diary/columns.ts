import type { Taken } from "@/lib/booking/slots";
import { daySpan } from "@/lib/clinic/hours";
import { dayNumber, weekdayIndex } from "@/lib/platform/time/days";
import { overlaps, type Span, within, without } from "@/lib/platform/time/spans";
import { instantToWall, MINUTE, wallToInstant } from "@/lib/platform/time/zone";
import { type Booked, type Held, isHere, type Plan, type Shift, takenIn } from "./plan";

export type Grouping = "practitioner" | "room";

/** Whom or what a column is for. A room with no id gathers the visits that have none. */
export interface Subject {
  by: Grouping;
  id: string | null;
}

export interface Column extends Subject {
  key: string;
  date: string;
  day: Span;
  /** Working time at this site, without leave. */
  open: Shift[];
  elsewhere: Shift[];
  leave: Span[];
  booked: Booked[];
  held: Held[];
  /** Free time, in pieces to book. */
  cells: Shift[];
}

export const DAY_MINUTES = 24 * 60;
/** A shorter piece is too small to hit, and a longer one hides times. */
const CELL_MINUTES = { min: 10, max: 30 };
const USUAL_HOURS = { first: 8 * 60, last: 17 * 60 };
const SATURDAY = 5;

type Placed = { practitionerId: string; roomId: string | null };

function belongs({ by, id }: Subject, { practitionerId, roomId }: Placed): boolean {
  return id === (by === "room" ? roomId : practitionerId);
}

/** The columns that these days need. The viewer's own comes first. */
export function subjectsOf(plan: Plan, by: Grouping, viewerId: string): Subject[] {
  const { practitioners, rooms } = plan.directory;
  const used: Placed[] = [...plan.shifts, ...plan.booked.map(({ visit }) => visit)];
  const isUsed = (id: string | null): boolean => used.some((each) => belongs({ by, id }, each));
  const ids: (string | null)[] =
    by === "room"
      ? rooms
          .filter((room) => isHere(plan, room) && (!room.isArchived || isUsed(room.id)))
          .map(idOf)
      : practitioners.map(idOf).filter(isUsed);
  if (by === "room" && plan.booked.some(({ visit }) => !visit.roomId)) ids.push(null);
  const own = used.filter(({ practitionerId }) => practitionerId === viewerId);
  const isOwn = (id: string | null): number =>
    Number(id !== null && own.some((each) => belongs({ by, id }, each)));
  return ids.sort((a, b) => isOwn(b) - isOwn(a)).map((id) => ({ by, id }));
}

function idOf({ id }: { id: string }): string {
  return id;
}

/** As long as the practitioner's shortest service, so that cells mostly fall on real slots. */
function cellLength({ directory }: Plan, practitionerId: string): number {
  const offered = directory.practitioners.find(({ id }) => id === practitionerId)?.serviceIds;
  const steps = directory.services
    .filter(({ id, isArchived }) => !isArchived && offered?.includes(id))
    .map(({ stepMinutes, minutes, bufferMinutes }) => stepMinutes ?? minutes + bufferMinutes);
  return Math.max(CELL_MINUTES.min, Math.min(CELL_MINUTES.max, ...steps)) * MINUTE;
}

function cellsOf(plan: Plan, shift: Shift, taken: Taken): Shift[] {
  const length = cellLength(plan, shift.practitionerId);
  const pieces: Shift[] = [];
  for (let start = shift.start; start < shift.end; start += length) {
    pieces.push({ ...shift, start, end: Math.min(start + length, shift.end) });
  }
  const cuts = [shift.practitionerId, shift.roomId].flatMap((id) => taken.get(id ?? "") ?? []);
  const free = without(
    pieces,
    cuts.filter((cut) => overlaps(cut, shift)),
  );
  return free.filter(({ start, end }) => end - start >= CELL_MINUTES.min * MINUTE);
}

function columnOf(plan: Plan, subject: Subject, date: string, taken: Taken): Column {
  const day = daySpan(date, plan.timeZone);
  const leaveOf = (id: string | null): Span[] => plan.leave.get(id ?? "") ?? [];
  const shifts = plan.shifts
    .filter((shift) => subject.id !== null && belongs(subject, shift))
    .flatMap((shift) => without(within(shift, [day]), leaveOf(shift.practitionerId)));
  const open = shifts.filter((shift) => isHere(plan, shift));
  return {
    ...{ ...subject, key: `${date} ${subject.id}`, date, day, open },
    elsewhere: shifts.filter((shift) => !isHere(plan, shift)),
    leave: within(day, leaveOf(subject.id)),
    booked: plan.booked.filter((each) => belongs(subject, each.visit) && overlaps(each, day)),
    held: plan.held.filter((each) => belongs(subject, each.hold) && overlaps(each, day)),
    cells: open.flatMap((shift) => cellsOf(plan, shift, taken)),
  };
}

/** One for each subject and date. A week leaves out a Saturday or Sunday with nothing in it. */
export function columnsOf(plan: Plan, subjects: readonly Subject[]): Column[] {
  const taken = takenIn(plan);
  const columns = plan.dates.flatMap((date) =>
    subjects.map((subject) => columnOf(plan, subject, date, taken)),
  );
  if (plan.dates.length === 1) return columns;
  return columns.filter(({ date, open, elsewhere, booked }) => {
    const isUsed = open.length + elsewhere.length + booked.length > 0;
    return isUsed || weekdayIndex(dayNumber(date)) < SATURDAY;
  });
}

// The grid's axis is the clock on the wall, so that 09:00 is one row in a week whose clocks change.

export function minuteOf(instant: number, { day }: Pick<Column, "day">, zone: string): number {
  if (instant <= day.start) return 0;
  if (instant >= day.end) return DAY_MINUTES;
  const { time } = instantToWall(instant, zone);
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

/** A span in minutes of the clock. One that the clocks turn back in keeps its length. */
export function minutesOf(span: Span, column: Pick<Column, "day">, zone: string): Span {
  const [start, end] = [minuteOf(span.start, column, zone), minuteOf(span.end, column, zone)];
  return { start, end: end > start ? end : start + (span.end - span.start) / MINUTE };
}

export function clockOf(minute: number): string {
  return new Date(minute * MINUTE).toISOString().slice(11, 16);
}

export function instantAt({ date }: Pick<Column, "date">, minute: number, zone: string): number {
  return wallToInstant(date, clockOf(minute), zone);
}

/** The whole hours that hold all that the columns show, in minutes. */
export function axisOf(columns: readonly Column[], zone: string): Span {
  const spans = columns.flatMap((column) => {
    const shown = [...column.open, ...column.elsewhere, ...column.booked, ...column.held];
    return shown.map((span) => minutesOf(span, column, zone));
  });
  if (spans.length === 0) return { start: USUAL_HOURS.first, end: USUAL_HOURS.last };
  return {
    start: Math.floor(Math.min(...spans.map(({ start }) => start)) / 60) * 60,
    end: Math.ceil(Math.max(...spans.map(({ end }) => end)) / 60) * 60,
  };
}
