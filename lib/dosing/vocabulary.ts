// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
export type Weekday = (typeof WEEKDAYS)[number];

export const MAX_QUANTITY = 1_000_000;
export const QUANTITY_DECIMALS = 4;
export const MAX_SNOOZES = 3;
export const DEFAULT_SNOOZE_MINUTES = 10;

export const SCHEDULE_LIMITS = {
  phases: 60,
  rulesPerPhase: 12,
  timesPerRule: 24,
  pauses: 200,
  days: 3650,
  totalDoses: 10_000,
  minHours: 0.5,
  maxHours: 8784,
} as const;

/** Units that the screens translate and inflect. Any other text is kept and shown as written. */
export const UNITS = [
  "tablet",
  "capsule",
  "ml",
  "mg",
  "mcg",
  "g",
  "drop",
  "puff",
  "unit",
  "injection",
  "patch",
  "application",
  "spray",
  "sachet",
  "suppository",
  "dose",
] as const;

export type Unit = (typeof UNITS)[number];
