// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const ALERT_KINDS = ["unanswered", "snoozed", "sideEffect", "misses", "reading"] as const;
export const ALERT_STATES = ["open", "withdrawn", "closed", "lapsed"] as const;
export const WITHDRAWALS = ["syncedLate", "recorded", "noLongerApplies"] as const;

/** How far the patient's reminder got. A push service can accept what no phone ever shows. */
export const REACHES = ["shown", "accepted", "failed", "noDevice"] as const;

export const CONTACT_REACHES = [
  "noContact",
  "noAddress",
  "noMail",
  "sending",
  "mailed",
  "pushed",
  "failed",
  "notNeeded",
] as const;

/** The minutes that the screen offers. */
export const WAITS = [5, 10, 15, 20, 30, 45, 60] as const;
/** The most minutes for which the primary carer has an alert alone. */
export const LONGEST_HAND_ON = 10;
export const MISSES_FOR_CONTACT = 3;
export const MAX_CONTACT_NAME = 100;
export const MAX_CONTACT_RELATION = 60;
