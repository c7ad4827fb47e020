import { type RateLimiterAbstract, RateLimiterRes } from "rate-limiter-flexible";
import { Problem } from "@/lib/platform/http/problem";

/** Counts one use of a key, and refuses with 429 once the limit is passed. */
export async function consumeOrRefuse(limiter: RateLimiterAbstract, key: string): Promise<void> {
  try {
    await limiter.consume(key);
  } catch (refusal) {
    if (!(refusal instanceof RateLimiterRes)) throw refusal;
    const retryAfter = Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
    const detail = `Too many requests. Try again in ${retryAfter} seconds.`;
    throw new Problem(429, "tooOften", detail, { retryAfter });
  }
}
