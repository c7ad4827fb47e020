// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

const HOUR = 60;
const DAY = 24 * HOUR;

/** Minutes before a visit, the earliest reminder first. */
export const PRESETS = {
  usual: [30 * HOUR, 30],
  dayBefore: [DAY, 2 * HOUR],
  week: [7 * DAY, DAY, HOUR],
  often: [10 * DAY, 8 * DAY, 6 * DAY, 4 * DAY, 2 * DAY, 30, 15],
  none: [],
} as const satisfies Record<string, readonly number[]>;
export type Preset = keyof typeof PRESETS;

export const DEFAULT_MINUTES: readonly number[] = PRESETS.usual;
export const MAX_REMINDERS = 10;
export const FEWEST_MINUTES = 5;
export const MOST_MINUTES = 60 * DAY;
