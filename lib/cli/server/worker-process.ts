// The child process of `careloop start`. Its parent has already completed the environment.
import { disconnect } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";
import { startWorker } from "@/lib/background/worker";
import { withLifetime } from "../lifetime";

/** Node would print the error's message, which can quote health data. */
function crash(error: unknown): never {
  log.error({ error }, "worker failed");
  process.exit(1);
}

process.on("uncaughtException", crash);
// Ctrl-C reaches this process too, but its parent decides the order in which things stop.
process.on("SIGINT", () => {});
// Once the parent is gone, nobody may be reading.
process.stderr.on("error", () => {});

const dismissed = new Promise((resolve) => {
  process.on("SIGTERM", resolve).once("disconnect", resolve);
  if (!process.connected) resolve(undefined);
});

await withLifetime(async ({ defer }) => {
  defer(disconnect);
  const worker = await startWorker();
  defer(() => worker.stop());
  if (process.connected) process.send?.("started");
  await dismissed;
}).catch(crash);
process.exit(0);
