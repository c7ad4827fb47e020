import { HOUR, MINUTE } from "@/lib/platform/time/zone";
import type { ReminderChoice } from "./schema";
import { DEFAULT_MINUTES, type Preset, PRESETS } from "./vocabulary";

const NIGHT = { from: 22, until: 7 };
const NEAR = 3 * HOUR;

/** Each once, the earliest reminder first. */
export function inOrder(minutes: readonly number[]): number[] {
  return [...new Set(minutes)].sort((a, b) => b - a);
}

export function presetOf(minutes: readonly number[]): Preset | null {
  const wanted = inOrder(minutes).join();
  return (Object.keys(PRESETS) as Preset[]).find((name) => PRESETS[name].join() === wanted) ?? null;
}

export function chosenFor(choices: readonly ReminderChoice[], id: string): number[] | null {
  return choices.find((choice) => choice.id === id)?.minutes ?? null;
}

export function generalChoice(
  choices: readonly ReminderChoice[],
  patientId: string,
): readonly number[] {
  return chosenFor(choices, patientId) ?? DEFAULT_MINUTES;
}

/** The moments at which a visit rings, in order. */
export function ringsOf(start: number, minutes: readonly number[]): number[] {
  return inOrder(minutes).map((before) => start - before * MINUTE);
}

/** 30 hours before a morning visit is the dead of night. Such a reminder shows, and wakes nobody. */
export function isHushed(start: number, now: number, localHour: number): boolean {
  return start - now > NEAR && (localHour >= NIGHT.from || localHour < NIGHT.until);
}
