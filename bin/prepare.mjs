import { fork } from "node:child_process";
import { once } from "node:events";
import { withLock } from "./lock.mjs";
import { ROOT } from "./places.mjs";
import { registerServer } from "./serving.mjs";
import { TARGETS } from "./steps.mjs";

/**
 * Installs and builds whatever `target` lacks.
 * @param {keyof typeof TARGETS} target
 * @param {{ beforeWork?: () => Promise<void> }} [hooks] `beforeWork` runs only if there is work.
 * @returns {Promise<void>}
 */
export async function prepare(target, { beforeWork } = {}) {
  if (TARGETS[target].every((step) => step.isDone())) return;
  await beforeWork?.();
  const builder = fork(new URL("builder.mjs", import.meta.url), [target], {
    detached: process.platform !== "win32",
    execArgv: [],
    stdio: ["ignore", 2, 2, "ipc"],
  });
  let failure = "The build was interrupted.";
  builder.on("message", (message) => (failure = String(message)));
  const [code] = await once(builder, "close");
  if (code !== 0) throw new Error(failure);
}

/**
 * Builds the web app if need be, and keeps other builds off it while this process lives.
 * @returns {Promise<void>}
 */
export async function prepareToServe() {
  for (;;) {
    await prepare("web");
    // Another build may have begun, and been interrupted, since that check.
    const isHeld = await withLock(ROOT, "build", async () => {
      if (!TARGETS.web.every((step) => step.isDone())) return false;
      await registerServer(ROOT);
      return true;
    });
    if (isHeld) return;
  }
}
