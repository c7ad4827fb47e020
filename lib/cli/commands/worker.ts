import type { Command } from "commander";
import { say } from "@/bin/messages.mjs";
import { dataFolder } from "@/bin/places.mjs";
import { withLifetime } from "../lifetime";
import type { DataOption } from "../with-installation";

function work({ data }: DataOption): Promise<void> {
  return withLifetime(async ({ defer, stopSignal }) => {
    const stopped = stopSignal();
    const { openInstallation } = await import("../setup/installation");
    const { startWorker } = await import("@/lib/background/worker");
    const installation = await openInstallation(dataFolder(data));
    defer(installation.close);
    const worker = await startWorker();
    defer(() => worker.stop());
    say("The worker is running. Press Ctrl-C to stop.");
    await Promise.race([stopped, installation.lost]);
  });
}

export function addWorker(program: Command): void {
  program.command("worker").description("run one more worker on the same database").action(work);
}
