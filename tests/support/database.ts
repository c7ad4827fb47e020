import { randomBytes } from "node:crypto";
import { rmSync } from "node:fs";
import { withClient } from "@/lib/cli/postgres/connect";
import { openInstallation } from "@/lib/cli/setup/installation";
import { disconnect } from "@/lib/platform/db/db";
import { cleanEnv, tempFolder } from "./command";

export const TEMPLATE = "migrated";

export function databaseAt(url: string, name: string) {
  return Object.assign(new URL(url), { pathname: name }).href;
}

/** Far quicker than a Postgres of one's own. */
async function copyTemplate(url: string) {
  const name = `test_${randomBytes(6).toString("hex")}`;
  await withClient(url, (client) => client.query(`CREATE DATABASE ${name} TEMPLATE ${TEMPLATE}`));
  return databaseAt(url, name);
}

function replaceEnv(env: NodeJS.ProcessEnv) {
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
}

/**
 * Points this process's services at a new, migrated database with no web server and no worker.
 * Returns its teardown, so `beforeAll(freshDatabase)` is all that a vitest file needs.
 */
export async function freshDatabase() {
  const before = { ...process.env };
  const data = tempFolder();
  await disconnect();
  const shared = process.env.TEST_POSTGRES_URL;
  const database = shared && { DATABASE_URL: await copyTemplate(shared) };
  replaceEnv(cleanEnv({ RATE_LIMITS: "off", ...database }));
  const installation = await openInstallation(data);
  return async () => {
    await installation.close();
    replaceEnv(before);
    rmSync(data, { recursive: true, force: true });
  };
}
