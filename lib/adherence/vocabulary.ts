/** What became of a dose that counts towards the rate. */
export const RESULTS = ["onTime", "late", "skipped", "missed"] as const;
export type Result = (typeof RESULTS)[number];

export const PERIOD_UNITS = ["day", "week", "month", "year"] as const;
export type PeriodUnit = (typeof PERIOD_UNITS)[number];

export const SEPARATORS = ["comma", "semicolon"] as const;
export type Separator = (typeof SEPARATORS)[number];
