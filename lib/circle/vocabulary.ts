export const CODE_DIGITS = 6;
export const CODE_HOURS = 24;
/** A new code pushes out the oldest, so that no record holds many of the million there are. */
export const MAX_OPEN_CODES = 5;
export const MAX_CARERS = 20;
/** How many records one account can look after. */
export const MAX_CARED_FOR = 100;

/** The parts of a record that a carer's device says it has shown. */
export const VIEWED_PARTS = [
  "overview",
  "today",
  "calendar",
  "alerts",
  "medicines",
  "visits",
  "health",
  "circle",
  "settings",
] as const;

export type ViewedPart = (typeof VIEWED_PARTS)[number];
