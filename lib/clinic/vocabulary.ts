// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const VISIT_MODES = ["inPerson", "video"] as const;
export type VisitMode = (typeof VISIT_MODES)[number];

/** Patients book it, patients ask for it, or only staff book it. */
export const BOOKING_WAYS = ["direct", "request", "staffOnly"] as const;
export type BookingWay = (typeof BOOKING_WAYS)[number];

/** What the complaint guide can suggest. A clinic's specialty says which of these it is. */
export const FIELDS_OF_CARE = [
  "general",
  "cardiology",
  "dentistry",
  "dermatology",
  "earNoseThroat",
  "endocrinology",
  "gastroenterology",
  "gynaecology",
  "mentalHealth",
  "neurology",
  "ophthalmology",
  "orthopaedics",
  "paediatrics",
  "pulmonology",
  "urology",
] as const;
export type FieldOfCare = (typeof FIELDS_OF_CARE)[number];

export const SERVICE_MINUTES = { min: 5, max: 720 };
export const MAX_BUFFER_MINUTES = 240;
export const DEFAULT_HORIZON_DAYS = 400;
export const MAX_HORIZON_DAYS = 1100;
export const MAX_NAME_LENGTH = 120;
export const MAX_PREPARATION_LENGTH = 2000;
export const MAX_WEEKLY_ROWS = 100;
export const MAX_LEAVES = 2000;

export const RULE_RANGES = {
  cancelHours: { min: 0, max: 720 },
  noShowLimit: { min: 1, max: 20 },
  blockDays: { min: 1, max: 365 },
  changeNoticeHours: { min: 0, max: 720 },
  maxOpenBookings: { min: 1, max: 100 },
  offerMinutes: { min: 5, max: 1440 },
  lateMinutes: { min: 5, max: 120 },
};
