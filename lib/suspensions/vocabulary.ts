/** Reasons that the screens offer and translate. Any other text is kept and shown as written. */
export const SUSPENSION_REASONS = ["hospital", "inCare"] as const;

export const MAX_SUSPENSION_REASON_LENGTH = 200;
/** They all travel with the patient, and every dose is held against them. */
export const MAX_SUSPENSIONS = 200;
