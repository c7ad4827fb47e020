import { rmSync } from "node:fs";
import { openInstallation } from "@/lib/cli/setup/installation";
import { disconnect } from "@/lib/platform/db/db";
import { cleanEnv, tempFolder } from "./command";

function replaceEnv(env: NodeJS.ProcessEnv) {
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
}

/**
 * Points this process's services at a new, migrated Postgres with no web server and no worker.
 * Returns its teardown, so `beforeAll(freshDatabase)` is all that a vitest file needs.
 */
export async function freshDatabase() {
  const before = { ...process.env };
  const data = tempFolder();
  await disconnect();
  replaceEnv(cleanEnv({ RATE_LIMITS: "off" }));
  const installation = await openInstallation(data);
  return async () => {
    await installation.close();
    replaceEnv(before);
    rmSync(data, { recursive: true, force: true });
  };
}
