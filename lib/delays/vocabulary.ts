// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const MOST_DELAY_MINUTES = 240;
/** A delay says little about a visit further off than this, and a stated one lapses after it. */
export const DELAY_HOURS = 3;
