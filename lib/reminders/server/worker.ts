import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type Chore, runChores } from "@/lib/platform/jobs/chore";
import { type Running, startJobs } from "@/lib/platform/jobs/runner";
import { log } from "@/lib/platform/log/log";
import { nextWorkAt } from "./claim";
import { encryptAhead } from "./head-start";
import { Sender, type SenderOptions } from "./sender";
import { planAhead, prune } from "./upkeep";

/** How soon the worker learns of work that was written while it slept. */
const LONGEST_SLEEP = 400;
/** For a reminder that is due while its patient's record is locked. */
const SHORTEST_SLEEP = 20;
const HEAD_START = 30_000;
const PREPARE_EVERY = 1000;
const AFTER_FAILURE = 2000;
const STOP_PATIENCE = 2000;

function report(error: unknown): void {
  log.error({ error }, "sending reminders failed");
}

export interface WorkerOptions extends SenderOptions {
  /** How long before its time a push is encrypted, in milliseconds. */
  headStart?: number;
}

/** Runs a step, which says how long to sleep after it, until the signal comes. */
async function repeat(step: () => Promise<number>, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const wait = await step().catch((error: unknown) => {
      report(error);
      return AFTER_FAILURE;
    });
    // Sleep fails only when it is cut short, which ends the loop.
    await sleep(wait, undefined, { signal }).catch(() => {});
  }
}

/**
 * Sends each reminder on its second. Every worker watches the reminders' own table and not a job:
 * a job wakes one worker where a burst needs them all, and a dead worker's job stays locked for hours.
 */
export async function startReminderWorker(
  options: WorkerOptions = {},
  chores: readonly Chore[] = [],
): Promise<Running> {
  const { clock = Date.now, headStart = HEAD_START } = options;
  const jobs = await startJobs([
    { name: "plan_reminders", when: "7,37 * * * *", work: () => planAhead(clock) },
    { name: "prune_deliveries", when: "22 * * * *", work: () => prune(clock()) },
  ]);
  const sender = new Sender(options, report);
  const stopping = new AbortController();
  const { signal } = stopping;
  let preparedUntil = 0;

  async function send(): Promise<number> {
    const began = clock();
    await sender.dispatch();
    const wait = (await nextWorkAt(began)) - clock();
    return wait > 0 ? Math.min(wait, LONGEST_SLEEP) : SHORTEST_SLEEP;
  }

  async function prepare(): Promise<number> {
    const from = Math.max(preparedUntil, clock());
    preparedUntil = clock() + headStart;
    await encryptAhead(sender.client.envelopes, { from, until: preparedUntil, clock, signal });
    return PREPARE_EVERY;
  }

  async function attend(chore: Chore): Promise<number> {
    await runChores([chore], clock);
    return chore.every;
  }

  const steps = [send, prepare, ...chores.map((chore) => () => attend(chore))];
  // Each loop sleeps on the one signal, which Node would take for a leak.
  setMaxListeners(steps.length, signal);
  const loops = steps.map((step) => repeat(step, signal));
  return {
    async stop() {
      stopping.abort();
      await Promise.all([...loops, sender.close(STOP_PATIENCE), jobs.stop()]);
    },
  };
}
