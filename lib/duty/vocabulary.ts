// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const DEFAULT_DUTY_MINUTES = 60;
export const MOST_DUTY_MINUTES = 24 * 60;
