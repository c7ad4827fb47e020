// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.
import type { Unit } from "@/lib/dosing/vocabulary";

export const ENTRY_KINDS = ["refill", "count", "undo"] as const;

export const WARNING_KINDS = [
  "stockLow",
  "stockFewLeft",
  "packExpiring",
  "prescriptionExpiring",
] as const;
export type WarningKind = (typeof WARNING_KINDS)[number];

export const STOCK_LIMITS = { warnDays: 90, refills: 99, entries: 5000 } as const;

export const DEFAULT_SETTINGS = {
  packSize: null,
  warnDays: 7,
  prescriptionExpiresOn: null,
  refills: null,
  refillsStatedAt: null,
} as const;

export const FEW_LEFT = 3;

/** Things that a person counts one by one. Three millilitres or three drops are not "a few". */
export const COUNTABLE_UNITS: readonly Unit[] = [
  "tablet",
  "capsule",
  "injection",
  "patch",
  "sachet",
  "suppository",
  "dose",
];

/** The forecast ends at whichever of these comes first. */
export const FORECAST_LIMITS = { days: 3660, doses: 5000 } as const;

export const SHOPPING_PERIODS = [14, 30, 90] as const;
