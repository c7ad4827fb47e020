import { type Weekday, WEEKDAYS } from "@/lib/dosing/vocabulary";
import { dayNumber, weekdayIndex } from "@/lib/platform/time/days";

// Which three times to suggest. Every point that a time scores is a reason that can be shown.

export const DAY_PARTS = ["morning", "afternoon", "evening"] as const;
export type DayPart = (typeof DAY_PARTS)[number];

/** What a habit is worth, in days of waiting. */
const WORTH = { sameDoctor: 14, usualTime: 7, usualSite: 5, usualDay: 4, avoidsMissed: 4 };
type Habit = keyof typeof WORTH;

export const REASONS = ["soonest", "early", "suits", ...(Object.keys(WORTH) as Habit[])] as const;
export type Reason = (typeof REASONS)[number];

export const BEST_COUNT = 3;
const NEAR_MINUTES = 60;

/** A visit or a slot, on the clock of its own place. */
export interface Moment {
  date: string;
  time: string;
  practitionerId: string;
  siteId: string | null;
}

export interface Past {
  attended: readonly Moment[];
  missed: readonly Moment[];
}

/** An empty list leaves that open. */
export interface Wishes {
  weekdays: readonly Weekday[];
  parts: readonly DayPart[];
}

function partOf({ time }: Moment): DayPart {
  if (time < "12:00") return "morning";
  return time < "17:00" ? "afternoon" : "evening";
}

function weekdayOf({ date }: Moment): Weekday {
  return WEEKDAYS[weekdayIndex(dayNumber(date))]!;
}

function minutesOf({ time }: Moment): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

export function suits(slot: Moment, { weekdays, parts }: Wishes): boolean {
  return (
    (weekdays.length === 0 || weekdays.includes(weekdayOf(slot))) &&
    (parts.length === 0 || parts.includes(partOf(slot)))
  );
}

function habitsOf(slot: Moment, { attended, missed }: Past): Habit[] {
  // One visit makes no habit.
  const isUsual = (isLike: (visit: Moment) => boolean): boolean => {
    const { length } = attended.filter(isLike);
    return length >= 2 && length * 2 > attended.length;
  };
  const inPart = (visits: readonly Moment[], like: Moment): number =>
    visits.filter((visit) => partOf(visit) === partOf(like)).length;
  const often = missed.filter((visit) => inPart(missed, visit) > inPart(attended, visit));

  const holds: Record<Habit, boolean> = {
    sameDoctor: attended.some((visit) => visit.practitionerId === slot.practitionerId),
    usualTime: isUsual((visit) => Math.abs(minutesOf(visit) - minutesOf(slot)) <= NEAR_MINUTES),
    usualSite: slot.siteId !== null && isUsual((visit) => visit.siteId === slot.siteId),
    usualDay: isUsual((visit) => weekdayOf(visit) === weekdayOf(slot)),
    avoidsMissed: often.length > 0 && inPart(often, slot) === 0,
  };
  return (Object.keys(WORTH) as Habit[]).filter((habit) => holds[habit]);
}

/**
 * Up to three slots that suit, the best first, from slots given in order of time. They lie on
 * different days where there are enough, and the soonest day is always among them.
 */
export function bestThree<Slot extends Moment>(
  slots: readonly Slot[],
  wishes: Wishes,
  past: Past,
): { slot: Slot; reasons: Reason[] }[] {
  const suiting = slots.filter((slot) => suits(slot, wishes));
  const days = [...new Set(suiting.map((slot) => slot.date))].sort();
  const ranked = suiting
    .map((slot) => {
      const habits = habitsOf(slot, past);
      const worth = habits.reduce((sum, habit) => sum + WORTH[habit], 0);
      return { slot, habits, score: worth - dayNumber(slot.date) };
    })
    .sort((a, b) => b.score - a.score);

  const bestOfDay = days.map((date) => ranked.find(({ slot }) => slot.date === date)!);
  const otherDays = ranked.filter((each) => bestOfDay.includes(each));
  const picks = [...new Set([...bestOfDay.slice(0, 1), ...otherDays, ...ranked])];
  const hasWishes = wishes.weekdays.length + wishes.parts.length > 0;

  return picks
    .slice(0, BEST_COUNT)
    .sort((a, b) => b.score - a.score)
    .map(({ slot, habits }) => {
      const reasons: Reason[] = [...habits];
      if (slot.date === days[0]) reasons.push("soonest");
      if (reasons.length === 0) reasons.push("early");
      return { slot, reasons: hasWishes ? ["suits", ...reasons] : reasons };
    });
}
