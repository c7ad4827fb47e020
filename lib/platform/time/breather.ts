import { setImmediate } from "node:timers/promises";

const STRETCH_MS = 10;

/** For long work on the server: awaited often, it lets other requests in every few milliseconds. */
export function breather(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < STRETCH_MS) return;
    await setImmediate();
    since = performance.now();
  };
}
