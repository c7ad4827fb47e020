// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const VISIT_STATUSES = [
  "requested",
  "booked",
  "arrived",
  "inConsultation",
  "done",
  "noShow",
  "cancelled",
  "declined",
] as const;
export type VisitStatus = (typeof VISIT_STATUSES)[number];

/** Still to come: such a visit can be moved or cancelled. */
export const OPEN_STATUSES = ["requested", "booked"] as const;

export function isOpen({ status }: { status: VisitStatus }): boolean {
  return status === "requested" || status === "booked";
}

/** Where staff can take a visit from each status. Each step can be taken back. */
export const STEPS: Record<VisitStatus, readonly VisitStatus[]> = {
  requested: ["booked", "declined"],
  booked: ["arrived", "noShow"],
  arrived: ["inConsultation", "booked"],
  inConsultation: ["done", "arrived"],
  done: ["inConsultation"],
  noShow: ["booked", "arrived"],
  cancelled: [],
  declined: [],
};

export const VISIT_SOURCES = ["online", "desk", "walkIn"] as const;

export const MAX_NOTE_LENGTH = 500;
export const MAX_CALENDAR_DAYS = 93;
/** A no-show that is older than this counts towards no block. */
export const NO_SHOW_MEMORY_DAYS = 365;
