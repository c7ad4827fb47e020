import { sumQuantities } from "@/lib/dosing/quantity";
import type { DateRange } from "@/lib/dosing/regimen";
import { partOfDay, PARTS_OF_DAY } from "@/lib/dosing/timing";
import type { LogEntry } from "./log";
import { datesIn } from "./periods";
import { groupReasons, readReason } from "./reasons";
import type { AsNeededUse, Period, ReasonCount, Tally, TimeOfDayTally } from "./schema";
import { count, emptyTally, sumTallies } from "./tally";

export interface Figures {
  total: Tally;
  /** One for each day of the range. `groupDays` makes weeks, months and years of them. */
  days: Period[];
  timesOfDay: TimeOfDayTally[];
  /** Why the doses in `total.skipped` were skipped. */
  reasons: ReasonCount[];
}

export interface MedicineFigures extends Figures {
  medicationId: string;
  asNeededUse: AsNeededUse | null;
}

export interface AdherenceReport extends Figures {
  range: DateRange;
  /** Those with any dose in the range. */
  medicines: MedicineFigures[];
}

function asNeededUseIn(log: readonly LogEntry[]): AsNeededUse | null {
  const own = log.filter(({ result }) => result === "asNeeded");
  if (own.length === 0) return null;
  return {
    doses: own.length,
    quantity: sumQuantities(own.map(({ answer }) => answer?.quantity ?? 0)),
    days: new Set(own.map(({ date }) => date)).size,
    overLimit: own.filter(({ answer }) => answer?.overLimit).length,
  };
}

/** The figures of one medicine's log. Null where the log is empty. */
export function medicineFigures(
  log: readonly LogEntry[],
  range: DateRange,
): MedicineFigures | null {
  if (!log[0]) return null;
  const days = new Map(datesIn(range).map((date) => [date, dayOf(date, emptyTally())]));
  const parts = new Map(PARTS_OF_DAY.map((part) => [part, { part, ...emptyTally() }]));
  for (const entry of log) {
    const tallies = [days.get(entry.date), parts.get(partOfDay(entry.time))];
    for (const tally of tallies) if (tally) count(tally, entry);
  }
  const reasons = log
    .filter(({ result, suspended }) => result === "skipped" && !suspended)
    .map(({ answer }) => ({ ...readReason(answer?.reason ?? null), count: 1 }));
  return {
    medicationId: log[0].medicationId,
    total: sumTallies([...parts.values()]),
    days: [...days.values()],
    timesOfDay: [...parts.values()],
    reasons: groupReasons(reasons),
    asNeededUse: asNeededUseIn(log),
  };
}

function dayOf(date: string, tally: Tally): Period {
  return { from: date, to: date, ...tally };
}

/** Several medicines' figures for one range, summed. */
export function reportOf(
  each: readonly (MedicineFigures | null)[],
  range: DateRange,
): AdherenceReport {
  const medicines = each.filter((figures) => figures !== null);
  const sum = (pick: (figures: Figures) => Tally | undefined): Tally =>
    sumTallies(medicines.flatMap((figures) => pick(figures) ?? []));
  return {
    range,
    total: sum(({ total }) => total),
    days: datesIn(range).map((date, index) =>
      dayOf(
        date,
        sum(({ days }) => days[index]),
      ),
    ),
    timesOfDay: PARTS_OF_DAY.map((part, index) => {
      return { part, ...sum(({ timesOfDay }) => timesOfDay[index]) };
    }),
    reasons: groupReasons(medicines.flatMap(({ reasons }) => reasons)),
    medicines,
  };
}
