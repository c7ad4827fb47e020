export const REQUEST_KINDS = ["ranOut", "changeTime", "sideEffect", "forgot", "other"] as const;
export const REQUEST_STATES = ["new", "inReview", "approved", "rejected", "withdrawn"] as const;
export const OPEN_STATES = ["new", "inReview"] as const;

export type RequestKind = (typeof REQUEST_KINDS)[number];
export type RequestState = (typeof REQUEST_STATES)[number];

export const MAX_MESSAGE_LENGTH = 500;
export const MAX_OPEN_REQUESTS = 100;

export function isOpen({ state }: { state: RequestState }): boolean {
  return state === "new" || state === "inReview";
}
