// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const REMINDER_KINDS = ["dose", "test", "passwordReset", "notice"] as const;
export type ReminderKind = (typeof REMINDER_KINDS)[number];

export const DELIVERY_STATES = [
  "waiting",
  "accepted",
  "cancelled",
  "expired",
  "gone",
  "refused",
  "rejected",
  "blocked",
] as const;
export type DeliveryState = (typeof DELIVERY_STATES)[number];

/** What is left of a push's 4,096 bytes once it is encrypted. */
export const MAX_PUSH_BYTES = 3993;
export const MAX_SUBSCRIPTIONS = 20;
export const MAX_ENDPOINT_LENGTH = 2048;
