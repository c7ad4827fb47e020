import { writeWhole } from "@/bin/files.mjs";
import { say } from "@/bin/messages.mjs";
import { claimDataFolder, serverNoteFile } from "@/bin/preflight.mjs";
import { prepareToServe } from "@/bin/prepare.mjs";
import { ensureStarterSet } from "@/lib/catalog/server/starter";
import type { Lifetime } from "../lifetime";
import { givenAppUrl } from "../setup/app-url";
import { ensureDemo } from "../setup/demo";
import { openInstallation } from "../setup/installation";
import { startScheduler } from "./scheduler";
import { openWebServer } from "./web";
import { welcome } from "./welcome";
import { superviseWorker } from "./worker-child";

export interface ServeOptions {
  dataFolder: string;
  host: string;
  port: number;
  demo: boolean;
}

/** Runs everything until a signal comes. */
export async function serve(options: ServeOptions, lifetime: Lifetime): Promise<void> {
  const { dataFolder, host, port, demo } = options;
  const { defer } = lifetime;
  defer(await claimDataFolder(dataFolder));
  const web = await openWebServer(host, port);
  const appUrl = givenAppUrl() ?? web.browserUrl;
  const note = { pid: process.pid, appUrl, localUrl: web.localUrl };
  writeWhole(serverNoteFile(dataFolder), JSON.stringify(note));
  await prepareToServe();

  const stopped = lifetime.stopSignal();
  say("Starting the database...");
  const installation = await openInstallation(dataFolder, appUrl);
  defer(installation.close);
  await ensureStarterSet();
  if (demo) await ensureDemo();
  const worker = superviseWorker();
  defer(worker.stop);
  defer(web.close);
  await Promise.all([web.serveApp(), worker.started]);
  defer(startScheduler(web.localUrl));

  await welcome(appUrl);
  await Promise.race([stopped, installation.lost]);
  say("Stopping...");
}
