import { RateLimiterMemory } from "rate-limiter-flexible";
import type { Actor } from "@/lib/platform/access/actor";
import { config } from "@/lib/platform/config/config";
import { consumeOrRefuse } from "./too-often";

/** A month offline with 100 medicines, each taken twice a day, is 6,200 writes in one burst. */
export const REQUESTS_A_MINUTE = 10_000;

// Next bundles each route apart; the global keeps them all on one count.
const shared = globalThis as { careloopPace?: RateLimiterMemory };

/** Stops a runaway client. Each process counts for itself, in memory, so it costs no query. */
export async function paceActor(actor: Pick<Actor, "accountId">): Promise<void> {
  if (!config.rateLimits) return;
  shared.careloopPace ??= new RateLimiterMemory({ points: REQUESTS_A_MINUTE, duration: 60 });
  await consumeOrRefuse(shared.careloopPace, actor.accountId);
}
