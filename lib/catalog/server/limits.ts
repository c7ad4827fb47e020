import type { Actor } from "@/lib/platform/access/actor";
import { countAttempt } from "@/lib/platform/limits/attempts";

/** For each account. Reading allows for a search at every key that is typed. */
export const USE_LIMITS = {
  read: { attempts: 1200, minutes: 1 },
  suggest: { attempts: 30, minutes: 24 * 60 },
  export: { attempts: 20, minutes: 60 },
} as const;

export function countUse(actor: Actor, use: keyof typeof USE_LIMITS): Promise<void> {
  return countAttempt([{ name: `catalog-${use}`, subject: actor.accountId, ...USE_LIMITS[use] }]);
}
