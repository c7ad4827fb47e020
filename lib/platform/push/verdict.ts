import { MINUTE } from "@/lib/platform/time/zone";

export type Verdict =
  /** The service has it. That says nothing of whether the phone does. */
  | "accepted"
  /** The subscription no longer exists. */
  | "gone"
  /** The service does not accept this server's VAPID keys. */
  | "refused"
  /** The same request would fail again. */
  | "rejected"
  /** Not sent, because the endpoint is not a push service's. */
  | "blocked"
  | "retry";

const FIRST_DELAY = 2000;
const LONGEST_DELAY = 2 * MINUTE;

/** What a push service's status means. Null is no answer at all. */
export function verdictOf(status: number | null): Verdict {
  if (status === null || status >= 500 || [406, 408, 429].includes(status)) return "retry";
  if (status >= 200 && status < 300) return "accepted";
  if (status === 404 || status === 410) return "gone";
  return status === 401 || status === 403 ? "refused" : "rejected";
}

function askedDelay(retryAfter: string | undefined, now: number): number {
  if (!retryAfter) return 0;
  return /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now || 0;
}

/** Doubles with each attempt, is spread so that a burst does not return as one, and obeys. */
export function retryDelay(attempts: number, retryAfter: string | undefined, now: number): number {
  const backOff = Math.min(FIRST_DELAY * 2 ** (attempts - 1), LONGEST_DELAY);
  return Math.max(Math.round(backOff * (1 - Math.random() / 2)), askedDelay(retryAfter, now));
}
