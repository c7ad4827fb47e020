// To record something new, add its subject, verb or field here, and its words to history.json.

export const SUBJECTS = [
  "medication",
  "settings",
  "dose",
  "stock",
  "suspension",
  "photo",
  "sideEffect",
  "checklist",
  "outsideVisit",
  "professional",
  "feed",
  "link",
  "request",
  "emergencyContact",
  "management",
  "pin",
  "visit",
  "visitOrder",
  "measurement",
  "measurementPlan",
] as const;

export const VERBS = [
  "added",
  "changed",
  "removed",
  "restored",
  "ended",
  "undone",
  // Medicines
  "confirmed",
  "archived",
  "erased",
  // Doses
  "taken",
  "skipped",
  "snoozed",
  // Stock
  "refilled",
  "counted",
  // Photos
  "replaced",
  // Links and requests
  "accepted",
  "reviewed",
  "approved",
  "rejected",
  // Managed mode
  "handedOver",
  "unlocked",
  "blocked",
  // Visits
  "requested",
  "moved",
  "cancelled",
  "missed",
] as const;

/** How each field's values are put into words. A choice is looked up, or else shown as it is. */
export const FIELDS = {
  name: "text",
  strength: "text",
  unit: "unit",
  form: "choice",
  instructions: "text",
  purpose: "text",
  category: "choice",
  notes: "text",
  shape: "choice",
  colour: "choice",
  tone: "choice",
  remindersOn: "flag",
  schedule: "schedule",
  effectiveFrom: "instant",

  birthDate: "date",
  timeZone: "zone",
  escalateAfterMinutes: "number",
  wakeAt: "time",
  breakfastAt: "time",
  lunchAt: "time",
  dinnerAt: "time",
  bedAt: "time",
  repeatMinutes: "number",
  repeatCount: "number",
  namesInNotifications: "flag",
  ringSeconds: "number",
  vibrate: "flag",
  readAloud: "flag",
  simpleMode: "flag",

  dueAt: "instant",
  at: "instant",
  answer: "choice",
  quantity: "amount",
  minutes: "number",
  reason: "choice",

  packSize: "amount",
  expiresOn: "date",
  warnDays: "number",
  refillsLeft: "number",
  prescriptionExpiresOn: "date",

  title: "text",
  start: "instant",
  professional: "text",
  specialty: "text",
  place: "text",
  address: "text",
  outcome: "choice",
  reminderMinutes: "leads",
  removed: "flag",

  from: "moment",
  to: "moment",
  on: "date",
  kind: "choice",
  effect: "choice",
  severity: "choice",
  role: "choice",
  isPrimary: "flag",
  request: "wish",
  phone: "text",
  email: "text",

  practitioner: "text",
  site: "text",
  room: "text",
  dueOn: "date",

  reading: "reading",
  meal: "choice",
  isMeasured: "flag",
  shownIn: "text",
  times: "text",
  weekdays: "weekdays",
  target: "target",
  alertsCarers: "flag",
} as const;

export const MAX_WHY_LENGTH = 500;

export type Subject = (typeof SUBJECTS)[number];
export type Verb = (typeof VERBS)[number];
export type FieldName = keyof typeof FIELDS;
