import { config } from "@/lib/platform/config/config";
import { log } from "@/lib/platform/log/log";

const MINUTE = 60_000;
/** Doses fall due on the minute. A pass in between keeps out of the worker's way. */
const OFFSET = 30_000;
const PASS_LIMIT = 5 * MINUTE;

/** Calls the reminders pass now and then once a minute, never two at once. Returns its stop. */
export function startScheduler(localUrl: string): () => void {
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function pass(): Promise<void> {
    try {
      const response = await fetch(`${localUrl}/api/cron/reminders`, {
        method: "POST",
        headers: { authorization: `Bearer ${config.cronSecret}` },
        signal: AbortSignal.timeout(PASS_LIMIT),
      });
      await response.arrayBuffer();
      if (!response.ok) log.warn({ status: response.status }, "reminders pass refused");
    } catch (error) {
      if (!isStopped) log.warn({ error }, "reminders pass failed");
    }
    if (!isStopped) timer = setTimeout(pass, MINUTE - ((Date.now() - OFFSET) % MINUTE));
  }

  void pass();
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
