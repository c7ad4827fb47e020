// Runs build steps in a process group of its own and ends the whole group when its parent goes,
// however that happens. No half-finished npm or compiler is left to race with the next start.
import { withLock } from "./lock.mjs";
import { causeOf, say } from "./messages.mjs";
import { ROOT } from "./places.mjs";
import { TARGETS } from "./steps.mjs";

/** @returns {void} */
function endGroup() {
  process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL");
}

/**
 * @param {import("./steps.mjs").Step} step
 * @returns {Promise<void>}
 */
async function runUnlessDone(step) {
  if (step.isDone()) return;
  const began = Date.now();
  say(`${step.title}...`);
  await step.run();
  const seconds = Math.round((Date.now() - began) / 1000);
  if (seconds >= 5) say(`Done in ${seconds} s.`);
}

process.once("disconnect", endGroup);
if (!process.connected) endGroup();

try {
  for (const step of TARGETS[/** @type {keyof typeof TARGETS} */ (process.argv[2])]) {
    if (step.isDone()) continue;
    await withLock(
      ROOT,
      "build",
      () => runUnlessDone(step),
      () => say("Waiting for another build of this folder..."),
    );
  }
  process.exit(0);
} catch (error) {
  process.send?.(causeOf(error), () => process.exit(1));
}
