import type { VisitStatus } from "@/lib/booking/vocabulary";

// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const MAX_DIARY_DAYS = 7;
/** Reception places visits on this grid. */
export const SNAP_MINUTES = 5;
/** A list of work shows this many of its oldest or nearest. */
export const MAX_LISTED = 50;
export const UNFINISHED_STATUSES: VisitStatus[] = ["booked", "arrived", "inConsultation"];

export const SERIES_LENGTH = { min: 2, max: 52 };
export const MAX_SERIES_GAP_DAYS = 366;
export const MAX_SERIES_YEARS = 2;
export const CLASHES = ["slotTaken", "patientBusy", "onLeave", "notWorking"] as const;
export type Clash = (typeof CLASHES)[number];
