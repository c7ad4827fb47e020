/** Reasons that the screens offer and translate. Any other text is kept and shown as written. */
export const SKIP_REASONS = [
  "forgot",
  "sideEffect",
  "ranOut",
  "unwell",
  "toldNotTo",
  "notNeeded",
] as const;

export const SNOOZE_MINUTES = [5, 10] as const;
export const MAX_REASON_LENGTH = 500;
export const LONGEST_RANGE_DAYS = 1100;
