// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const MAX_RANGE_DAYS = 366;

// Where each band begins. It ends where the next one does.
export const LEAD_DAYS = [0, 1, 3, 8, 15, 31] as const;
export const WAIT_MINUTES = [0, 5, 10, 20, 30, 60] as const;
export const GAINED_DAYS = [0, 1, 3, 8, 15, 31] as const;

/** A rate of fewer visits than this is mostly chance. */
export const FEW_VISITS = 20;
