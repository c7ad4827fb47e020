import type { Running } from "@/lib/platform/jobs/runner";
import { startReminderWorker, type WorkerOptions } from "@/lib/reminders/server/worker";
import { CHORES } from "./chores";

// Apart from the pass, which keeps the job queue out of the web app's build.
export function startWorker(options: WorkerOptions = {}): Promise<Running> {
  return startReminderWorker(options, CHORES);
}
