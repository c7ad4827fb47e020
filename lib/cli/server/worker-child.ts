import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { log } from "@/lib/platform/log/log";

/** The bundle of worker-process.ts, which lies beside this one. */
const ENTRY = new URL("worker.mjs", import.meta.url);

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 15_000;
const STOP_LIMIT_MS = 15_000;

export interface WorkerChild {
  /** Resolves when the first worker is at work, or has died trying. */
  started: Promise<void>;
  stop(): Promise<void>;
}

/** Keeps one worker alive in a process of its own, so that a burst never slows the pages. */
export function superviseWorker(): WorkerChild {
  let child: ChildProcess | undefined;
  let restart: NodeJS.Timeout | undefined;
  let pause = FIRST_PAUSE_MS;
  let isStopping = false;

  function spawnWorker(onStarted = (): void => {}): void {
    const bornAt = Date.now();
    child = fork(ENTRY, { stdio: ["ignore", 2, 2, "ipc"] });
    child.once("message", onStarted);
    child.on("error", (error) => log.error({ error }, "worker process failed"));
    child.once("close", (code, signal) => {
      child = undefined;
      onStarted();
      if (isStopping) return;
      // One that keeps dying young is given longer and longer.
      const diedYoung = Date.now() - bornAt < LONGEST_PAUSE_MS;
      pause = diedYoung ? Math.min(pause * 2, LONGEST_PAUSE_MS) : FIRST_PAUSE_MS;
      log.warn({ code, signal, pause }, "worker ended; starting another");
      restart = setTimeout(() => spawnWorker(), pause);
    });
  }

  async function stop(): Promise<void> {
    isStopping = true;
    clearTimeout(restart);
    if (!child) return;
    const limit = setTimeout(() => child?.kill("SIGKILL"), STOP_LIMIT_MS);
    child.kill("SIGTERM");
    await once(child, "close");
    clearTimeout(limit);
  }

  return { started: new Promise((resolve) => spawnWorker(() => resolve())), stop };
}
