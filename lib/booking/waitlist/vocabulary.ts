// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const OFFER_OUTCOMES = ["accepted", "declined", "lapsed", "withdrawn"] as const;
export type OfferOutcome = (typeof OFFER_OUTCOMES)[number];

export const NOTICE_HOURS = { min: 1, max: 336 };
export const NOTICE_CHOICES = [1, 3, 24, 48] as const;
export const DEFAULT_NOTICE_HOURS = 3;

/** An offer's clock stands still during these hours, and during a person's own quiet hours. */
export const NIGHT = { from: "21:00", until: "08:00" };

/** Reception's list shows this many, the longest waiting first. */
export const MAX_LISTED = 500;

/** A device can see that an offer has lapsed before the server has told it so. */
export function isOpenOffer(
  { outcome, expiresAt }: { outcome: OfferOutcome | null; expiresAt: string },
  now: number,
): boolean {
  return outcome === null && now < Date.parse(expiresAt);
}
