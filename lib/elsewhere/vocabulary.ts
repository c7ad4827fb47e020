// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const OUTCOMES = ["planned", "attended", "missed", "cancelled"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const MAX_LENGTH = { name: 120, address: 300, phone: 40, notes: 2000 } as const;
export const USUAL_MINUTES = 30;
export const MAX_MINUTES = 24 * 60;
export const MAX_OUTSIDE_VISITS = 2000;
export const MAX_PROFESSIONALS = 200;
