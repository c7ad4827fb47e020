import { sendWhenOnline, type SyncOutcome } from "./outbox";
import { keepPictures } from "./pictures";
import { sync } from "./sync";

export interface SyncState {
  /** Null until the first round has ended. */
  outcome: SyncOutcome | null;
  syncedAt: number | null;
}

export interface SyncLoop {
  /** Runs a round now, or right after the one under way. */
  syncNow(): Promise<void>;
  stop(): void;
}

const EVERY_MS = 20_000;
const HIDDEN_EVERY_MS = 300_000;
const FIRST_RETRY_MS = 2000;

/** Keeps an open page in step: on a timer, on coming back into view, and on regaining a network. */
export function startSyncLoop(accountId: string, report: (outcome: SyncOutcome) => void): SyncLoop {
  const listening = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let retryMs = FIRST_RETRY_MS;
  let running = Promise.resolve();
  let queued: Promise<void> | null = null;

  async function round(): Promise<void> {
    queued = null;
    clearTimeout(timer);
    if (listening.signal.aborted) return;
    const outcome = await sync(accountId).catch((): SyncOutcome => "failed");
    if (listening.signal.aborted) return;
    report(outcome);
    if (outcome === "ok") void keepPictures(accountId);
    const isRetry = outcome === "offline" || outcome === "failed";
    if (isRetry) void navigator.serviceWorker?.getRegistration().then(sendWhenOnline);
    const restMs = document.hidden ? HIDDEN_EVERY_MS : EVERY_MS;
    timer = setTimeout(syncNow, isRetry ? retryMs : restMs);
    retryMs = isRetry ? Math.min(retryMs * 2, restMs) : FIRST_RETRY_MS;
  }

  function syncNow(): Promise<void> {
    running = queued ??= running.then(round);
    return running;
  }

  const options = { signal: listening.signal };
  addEventListener("online", syncNow, options);
  addEventListener("offline", syncNow, options);
  document.addEventListener("visibilitychange", () => document.hidden || syncNow(), options);
  void syncNow();

  return {
    syncNow,
    stop: () => {
      listening.abort();
      clearTimeout(timer);
    },
  };
}
