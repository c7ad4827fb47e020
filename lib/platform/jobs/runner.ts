import { Logger, parseCronItems, run } from "graphile-worker";
import { config } from "@/lib/platform/config/config";
import { log } from "@/lib/platform/log/log";

export interface RecurringJob {
  name: string;
  /** A crontab pattern, in UTC. */
  when: string;
  work(): Promise<unknown>;
}

export interface Running {
  stop(): Promise<void>;
}

// The library's messages quote errors, and those can quote health data.
const logger = new Logger(() => (level, _message, meta) => {
  if (level === "error") log.error({ error: meta?.error }, "job queue failed");
});

/** Runs each job at its times, on just one of however many workers share the database. */
export async function startJobs(jobs: readonly RecurringJob[]): Promise<Running> {
  const runner = await run({
    connectionString: config.databaseUrl,
    maxPoolSize: 2,
    concurrency: 1,
    pollInterval: 10_000,
    noHandleSignals: true,
    logger,
    taskList: Object.fromEntries(
      jobs.map((job) => [job.name, async () => void (await job.work())]),
    ),
    // The next run is the retry, and the key keeps runs from piling up behind a slow one.
    parsedCronItems: parseCronItems(
      jobs.map(({ name, when }) => {
        return { task: name, match: when, options: { maxAttempts: 1, jobKey: name } };
      }),
    ),
  });
  runner.promise.catch((error: unknown) => log.error({ error }, "job queue stopped"));
  return { stop: () => runner.stop() };
}
