export const PHOTO_KINDS = ["pill", "pack"] as const;
export type PhotoKind = (typeof PHOTO_KINDS)[number];

/** What the server takes. */
export const MAX_PHOTO_BYTES = 2_000_000;
/** What a device tries to make smaller. */
export const MAX_CHOSEN_BYTES = 50_000_000;
