import { say } from "@/bin/messages.mjs";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
const STOP_LIMIT_MS = 30_000;

type Cleanup = () => void | Promise<void>;

export interface Lifetime {
  /** Cleanups run in reverse order, however the command ends. */
  defer(cleanup: Cleanup): void;
  /** From this call on, Ctrl-C and SIGTERM resolve the promise instead of ending the process. */
  stopSignal(): Promise<void>;
}

function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    // A second signal changes nothing: npm forwards the Ctrl-C that the terminal already sent.
    for (const signal of SIGNALS) process.on(signal, () => resolve());
  });
}

async function cleanUp(cleanups: Cleanup[]): Promise<void> {
  const limit = setTimeout(() => {
    say("careloop: Stopping took too long. The next start clears what is left.");
    process.exit(1);
  }, STOP_LIMIT_MS);
  const failures: unknown[] = [];
  for (const cleanup of cleanups.toReversed()) {
    try {
      await cleanup();
    } catch (error) {
      failures.push(error);
    }
  }
  clearTimeout(limit);
  if (failures.length > 0) throw failures[0];
}

export async function withLifetime<T>(work: (lifetime: Lifetime) => Promise<T>): Promise<T> {
  const cleanups: Cleanup[] = [];
  try {
    return await work({ defer: (cleanup) => cleanups.push(cleanup), stopSignal });
  } finally {
    await cleanUp(cleanups);
  }
}
