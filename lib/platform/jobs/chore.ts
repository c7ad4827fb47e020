import { log } from "@/lib/platform/log/log";

/**
 * Periodic work. Every worker runs it and so does every cron pass, perhaps at the same moment: it
 * must be harmless twice, and cheap when there is nothing to do.
 */
export interface Chore {
  name: string;
  /** A worker's rest between two runs, in milliseconds. */
  every: number;
  /** A pass runs it once its pushes are answered. Other chores' notices go out in the same pass. */
  afterSending?: boolean;
  work(now: number): Promise<unknown>;
}

/** Runs them in turn and returns their errors, so that one fault stops no other chore. */
export async function runChores(chores: readonly Chore[], clock: () => number): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (const chore of chores) {
    try {
      await chore.work(clock());
    } catch (error) {
      log.error({ error, chore: chore.name }, "periodic work failed");
      errors.push(error);
    }
  }
  return errors;
}
