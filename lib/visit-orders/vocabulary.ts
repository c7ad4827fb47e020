// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

/** A visit to book now, or one that falls due on a later date. */
export const ORDER_KINDS = ["order", "recall"] as const;
export type OrderKind = (typeof ORDER_KINDS)[number];

export const ORDER_STATES = ["open", "booked", "withdrawn", "dismissed"] as const;
export type OrderState = (typeof ORDER_STATES)[number];

export const MAX_ORDER_NOTE_LENGTH = 500;
export const MAX_OPEN_ORDERS = 30;
export const MAX_RECALL_MONTHS = 120;
/** On the patient's clock. */
export const RECALL_TIME = "09:00";
