import { createHmac } from "node:crypto";
import { RateLimiterPostgres } from "rate-limiter-flexible";
import { config } from "@/lib/platform/config/config";
import { pool } from "@/lib/platform/db/db";
import { consumeOrRefuse } from "./too-often";

/** So many attempts in so many minutes, for one subject: an address, an email, an account. */
export interface Limit {
  name: string;
  subject: string;
  attempts: number;
  minutes: number;
}

const limiters = new Map<string, RateLimiterPostgres>();

function limiterOf({ name, attempts, minutes }: Limit): RateLimiterPostgres {
  const limiter =
    limiters.get(name) ??
    new RateLimiterPostgres({
      storeClient: pool(),
      storeType: "pool",
      tableName: "RateLimit",
      tableCreated: true,
      keyPrefix: name,
      points: attempts,
      duration: minutes * 60,
    });
  limiters.set(name, limiter);
  return limiter;
}

/** Keyed, so that the table tells nobody which emails or addresses were tried. */
function keyOf({ subject }: Limit): string {
  return createHmac("sha256", config.authSecret).update(subject).digest("base64url");
}

/**
 * Counts an attempt against each limit in turn, in Postgres, and throws 429 at the first that is
 * passed. Call it before the attempt, so that parallel guesses cannot outrun the count.
 */
export async function countAttempt(limits: Limit[]): Promise<void> {
  if (!config.rateLimits) return;
  for (const limit of limits) await consumeOrRefuse(limiterOf(limit), keyOf(limit));
}

/** Takes back an attempt that turned out to be honest. */
export async function refundAttempt(limits: Limit[]): Promise<void> {
  if (!config.rateLimits) return;
  for (const limit of limits) await limiterOf(limit).reward(keyOf(limit));
}

export async function forgetAttempts(limits: Limit[]): Promise<void> {
  if (!config.rateLimits) return;
  for (const limit of limits) await limiterOf(limit).delete(keyOf(limit));
}
