import { useSyncExternalStore } from "react";

const TICK_MS = 5000;

function subscribe(notify: () => void): () => void {
  // Checking each second and rendering each tick keeps a dose on its minute at little cost.
  const timer = setInterval(notify, 1000);
  document.addEventListener("visibilitychange", notify);
  return () => {
    clearInterval(timer);
    document.removeEventListener("visibilitychange", notify);
  };
}

/** The present moment, rounded down to a step. Use `Date.now()` for anything that is stored. */
export function useNow(stepMs: number = TICK_MS): number {
  return useSyncExternalStore(subscribe, () => Math.floor(Date.now() / stepMs) * stepMs);
}
