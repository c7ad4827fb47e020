import { type Chore, runChores } from "@/lib/platform/jobs/chore";
import { PUSH_TIMEOUT } from "@/lib/platform/push/client";
import type { PassCounts } from "../schema";
import { Sender, type SenderOptions } from "./sender";
import { planAhead, prune } from "./upkeep";

/** With the last sends' time-out, a pass ends within its minute even if a push service is dead. */
const CLAIM_FOR = 45_000;

/** One full pass: plan ahead, send what is due, prune. Running it again, or twice at once, is safe. */
export async function runReminderPass(
  options: SenderOptions = {},
  chores: readonly Chore[] = [],
): Promise<PassCounts> {
  const { clock = Date.now } = options;
  const errors: unknown[] = [];
  const sender = new Sender(options, (error) => errors.push(error));
  const timer = setTimeout(() => sender.stopClaiming(), CLAIM_FOR);
  try {
    // What is planned already does not wait for the planning of the rest.
    await sender.dispatch();
    const planned = await planAhead(clock);
    if (planned > 0) await sender.dispatch();
    errors.push(
      ...(await runChores(
        chores.filter((chore) => !chore.afterSending),
        clock,
      )),
    );
    await sender.dispatch();
    await sender.settle();
    errors.push(
      ...(await runChores(
        chores.filter((chore) => chore.afterSending),
        clock,
      )),
    );
    if (errors.length > 0) throw errors[0];
    return { planned, ...sender.counts, pruned: await prune(clock()) };
  } finally {
    clearTimeout(timer);
    await sender.close(PUSH_TIMEOUT);
  }
}
