import { mailNotices } from "@/lib/notifications/server/mail";
import { pruneNotices } from "@/lib/notifications/server/prune";
import type { Chore } from "@/lib/platform/jobs/chore";
import { HOUR } from "@/lib/platform/time/zone";
import { checkStocks } from "@/lib/stock/server/check";

/** Every feature's periodic work. No feature imports this, so it can import them all. */
export const CHORES: readonly Chore[] = [
  { name: "check stocks", every: 30_000, work: checkStocks },
  { name: "mail notices", every: 2000, afterSending: true, work: mailNotices },
  { name: "prune notices", every: HOUR, afterSending: true, work: pruneNotices },
];
