import type { Weekday } from "@/lib/dosing/vocabulary";
import { weekdayOf } from "./hours";
import type { Roster } from "./schema";

export interface Hours {
  from: string;
  to: string;
}

export interface PlacedHours extends Hours {
  siteId: string | null;
  roomId: string | null;
}

export interface DayPlan {
  shifts: PlacedHours[];
  breaks: Hours[];
}

export function emptyRoster(timeZone: string): Roster {
  return { timeZone, serviceIds: [], weekly: [], breaks: [], exceptions: [], leaves: [] };
}

export function usualDay({ weekly, breaks }: Roster, weekday: Weekday): DayPlan {
  const isOn = (row: { weekday: Weekday }): boolean => row.weekday === weekday;
  return {
    shifts: weekly.filter(isOn).map(({ weekday: _, ...hours }) => hours),
    breaks: breaks.filter(isOn).map(({ weekday: _, ...hours }) => hours),
  };
}

/** A date has no breaks of its own: they are the gaps between its hours. */
export function cutByBreaks({ shifts, breaks }: DayPlan): PlacedHours[] {
  let left = shifts;
  for (const pause of breaks) {
    left = left.flatMap((hours) => {
      if (pause.to <= hours.from || pause.from >= hours.to) return hours;
      const parts = [
        { ...hours, to: pause.from },
        { ...hours, from: pause.to },
      ];
      return parts.filter(({ from, to }) => from < to);
    });
  }
  return left;
}

export function hasException({ exceptions }: Roster, date: string): boolean {
  return exceptions.some((row) => row.date === date);
}

export function planOn(roster: Roster, date: string): DayPlan {
  if (!hasException(roster, date)) return usualDay(roster, weekdayOf(date));
  const own = roster.exceptions.filter((row) => row.date === date);
  return { shifts: own.map(({ date: _, ...hours }) => hours), breaks: [] };
}

/** Puts the same rows in place of those of some weekdays. */
export function onWeekdays<T extends Hours>(
  all: (T & { weekday: Weekday })[],
  weekdays: Weekday[],
  rows: T[],
): (T & { weekday: Weekday })[] {
  const kept = all.filter(({ weekday }) => !weekdays.includes(weekday));
  return [...kept, ...weekdays.flatMap((weekday) => rows.map((row) => ({ ...row, weekday })))];
}

export function withUsualDays(roster: Roster, weekdays: Weekday[], plan: DayPlan): Roster {
  return {
    ...roster,
    weekly: onWeekdays(roster.weekly, weekdays, plan.shifts),
    breaks: onWeekdays(roster.breaks, weekdays, plan.shifts.length > 0 ? plan.breaks : []),
  };
}

/** With no hours, the date is a usual one again. */
export function withException(roster: Roster, date: string, shifts: PlacedHours[]): Roster {
  const others = roster.exceptions.filter((row) => row.date !== date);
  return { ...roster, exceptions: [...others, ...shifts.map((hours) => ({ ...hours, date }))] };
}

export function hoursFault(rows: Hours[]): "backwards" | "overlapping" | null {
  if (rows.some(({ from, to }) => from >= to)) return "backwards";
  const sorted = rows.toSorted((a, b) => (a.from < b.from ? -1 : 1));
  const overlaps = sorted.some((row, index) => index > 0 && sorted[index - 1]!.to > row.from);
  return overlaps ? "overlapping" : null;
}
