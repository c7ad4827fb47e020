// The production worker. Its clock runs at true speed, and the parent sets it forward, so that a
// run need not wait for a full minute to come round.
import { disconnect } from "@/lib/platform/db/db";
import { startWorker } from "@/lib/background/worker";

let ahead = 0;
const headStart = process.argv.includes("--no-head-start") ? 0 : undefined;
const worker = await startWorker({ clock: () => Date.now() + ahead, headStart });
process.on("message", (message: number) => process.send!((ahead = message)));
process.once("disconnect", () => void worker.stop().then(disconnect));
process.send!("ready");
