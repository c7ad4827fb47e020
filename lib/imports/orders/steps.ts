import { dayNumber } from "@/lib/platform/time/days";
import { type Dosage, dosesPerDay, type Doubts } from "./dosage";

/** A dosage and its days, as day numbers. `until` is the first day without it, or Infinity. */
export interface Step {
  dosage: Dosage;
  from: number;
  until: number;
}

/** Among several dosages a count must become whole days, since a schedule counts only in total. */
function daysOfCount({ count, rhythm, clockTimes, moments, weekdays }: Dosage): number {
  if (count === null) return Infinity;
  const perDay = rhythm ? dosesPerDay(rhythm) : clockTimes.length || moments.length || 1;
  const days = Number((count / perDay).toFixed(6));
  return Number.isInteger(days) && weekdays.length === 0 ? days : NaN;
}

function place(dosage: Dosage, earliest: number, isAlone: boolean): Step {
  const from = dosage.start ? dayNumber(dosage.start) : earliest;
  const days = Math.min(dosage.days ?? Infinity, isAlone ? Infinity : daysOfCount(dosage));
  const end = dosage.end ? dayNumber(dosage.end) + 1 : Infinity;
  return { dosage, from, until: Math.min(from + days, end) };
}

/** Systems often number a morning and an evening dose 1 and 2, though both hold from day one. */
function areOneDay(dosages: Dosage[]): boolean {
  const spans = dosages.map(({ start, end, days, count }) => [start, end, days, count].join());
  const isOpen = dosages.every(({ days, count }) => days === null && count === null);
  const areNamed = dosages.every(
    ({ asNeeded, clockTimes, moments, weekdays }) =>
      asNeeded || clockTimes.length + moments.length + weekdays.length > 0,
  );
  return new Set(spans).size === 1 && isOpen && areNamed;
}

function groupsOf(dosages: Dosage[], doubts: Doubts): Dosage[][] {
  const numbers = [...new Set(dosages.map(({ sequence }) => sequence))];
  if (numbers.length === 1) return [dosages];
  if (areOneDay(dosages)) {
    doubts.add("stepsTogether");
    return [dosages];
  }
  if (numbers.includes(null)) doubts.add("stepsUnclear");
  numbers.sort((a, b) => (a ?? 0) - (b ?? 0));
  return numbers.map((number) => dosages.filter(({ sequence }) => sequence === number));
}

/** Lays dosages on the calendar: equal sequence numbers side by side, rising ones in turn. */
export function placeSteps(dosages: Dosage[], start: string, doubts: Doubts): Step[] | null {
  const steps: Step[] = [];
  for (const group of groupsOf(dosages, doubts)) {
    const reached = Math.max(...steps.map(({ until }) => until));
    const earliest = steps.length > 0 ? reached : dayNumber(start);
    const placed = group.map((dosage) => place(dosage, earliest, dosages.length === 1));
    if (placed.some(({ from, until }) => from < reached || !(from < until))) {
      doubts.add(dosages.length > 1 ? "stepsUnclear" : "unsupported");
      return null;
    }
    steps.push(...placed);
  }
  return steps;
}
