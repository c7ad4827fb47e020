import { asNeededEvents } from "@/lib/dosing/as-needed";
import { type Dose, listDosesWithSuspended } from "@/lib/dosing/doses";
import type { DateRange, Regimen } from "@/lib/dosing/regimen";
import type { DoseEvent } from "@/lib/dosing/schema";
import { LATE_AFTER } from "@/lib/dosing/timing";
import { zoneAt } from "@/lib/dosing/zones";
import { instantToWall } from "@/lib/platform/time/zone";
import type { Result } from "./vocabulary";

/** `createdAt` is when the medicine was entered. `events` include its as-needed doses. */
export type EnteredRegimen = Regimen & { createdAt: number };

/** `pending` is open or still to come. `beforeEntry` went by before the medicine was entered. */
export type LogResult = Result | "pending" | "suspended" | "beforeEntry" | "asNeeded";

/** One line of the dose log. */
export interface LogEntry {
  id: string;
  medicationId: string;
  /** The local day and time at which it was due or, as needed, taken. */
  date: string;
  time: string;
  at: number;
  result: LogResult;
  /** What the schedule asked for. Null as needed. */
  quantity: number | null;
  /** The taken or skipped event that counts. */
  answer: DoseEvent | null;
  /** Due while alarms were off. Whatever its result, it stays out of the rate. */
  suspended: boolean;
  offSchedule: boolean;
}

export function resultOf(dose: Dose, enteredAt: number, now: number): LogResult {
  const { answer, dueAt } = dose;
  if (answer?.action === "skipped") return "skipped";
  if (answer) return Date.parse(answer.at) - dueAt >= LATE_AFTER ? "late" : "onTime";
  if (dose.suspended && now >= dueAt) return "suspended";
  if (now < dose.closesAt) return "pending";
  return dueAt < enteredAt ? "beforeEntry" : "missed";
}

export function byLogOrder(a: LogEntry, b: LogEntry): number {
  return a.at - b.at || (a.id < b.id ? -1 : 1);
}

/** What became of one medicine's doses on some local days, oldest first. */
export function logOf(regimen: EnteredRegimen, range: DateRange, now: number): LogEntry[] {
  const { medicationId, clock, createdAt } = regimen;
  const wall = (at: number): { date: string; time: string } =>
    instantToWall(at, zoneAt(clock.zones, at));

  const scheduled = listDosesWithSuspended(regimen, range).map((dose): LogEntry => {
    const { id, date, dueAt: at, quantity, answer, suspended, offSchedule } = dose;
    const { time } = wall(at);
    const result = resultOf(dose, createdAt, now);
    return { id, medicationId, date, time, at, result, quantity, answer, suspended, offSchedule };
  });
  const asNeeded = asNeededEvents(regimen.events).map((answer): LogEntry => {
    const { id, offSchedule } = answer;
    const at = Date.parse(answer.at);
    const facts = { id, medicationId, at, answer, offSchedule, ...wall(at) };
    return { ...facts, result: "asNeeded", quantity: null, suspended: false };
  });
  const inRange = asNeeded.filter(({ date }) => date >= range.from && date <= range.to);
  return [...scheduled, ...inRange].sort(byLogOrder);
}
