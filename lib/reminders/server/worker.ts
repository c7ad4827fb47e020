import { setTimeout as sleep } from "node:timers/promises";
import { type Running, startJobs } from "@/lib/platform/jobs/runner";
import { log } from "@/lib/platform/log/log";
import { nextWorkAt } from "./claim";
import { Sender, type SenderOptions } from "./sender";
import { planAhead, prune } from "./upkeep";

/** How soon the worker learns of work that was written while it slept. */
const LONGEST_SLEEP = 400;
/** For a reminder that is due while its patient's record is locked. */
const SHORTEST_SLEEP = 20;
const AFTER_FAILURE = 2000;
const STOP_PATIENCE = 2000;

function report(error: unknown): void {
  log.error({ error }, "sending reminders failed");
}

/** Dispatches, and says for how long there is nothing more to do. */
async function tick(sender: Sender, clock: () => number): Promise<number> {
  try {
    const began = clock();
    await sender.dispatch();
    const wait = (await nextWorkAt(began)) - clock();
    return wait > 0 ? Math.min(wait, LONGEST_SLEEP) : SHORTEST_SLEEP;
  } catch (error) {
    report(error);
    return AFTER_FAILURE;
  }
}

/**
 * Sends each reminder on its second. Every worker watches the reminders' own table and not a job:
 * a job wakes one worker where a burst needs them all, and a dead worker's job stays locked for hours.
 */
export async function startReminderWorker(options: SenderOptions = {}): Promise<Running> {
  const { clock = Date.now } = options;
  const jobs = await startJobs([
    { name: "plan_reminders", when: "7,37 * * * *", work: () => planAhead(clock) },
    { name: "prune_deliveries", when: "22 * * * *", work: () => prune(clock()) },
  ]);
  const sender = new Sender(options, report);
  const stopping = new AbortController();
  const { signal } = stopping;

  async function watch(): Promise<void> {
    while (!signal.aborted) {
      // Sleep fails only when it is cut short, which ends the loop.
      await sleep(await tick(sender, clock), undefined, { signal }).catch(() => {});
    }
  }
  const watching = watch();

  return {
    async stop() {
      stopping.abort();
      await Promise.all([watching, sender.close(STOP_PATIENCE), jobs.stop()]);
    },
  };
}
