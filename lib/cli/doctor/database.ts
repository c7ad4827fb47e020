import { existsSync } from "node:fs";
import type pg from "pg";
import { pendingMigrations, readMigrations } from "@/lib/platform/db/migrate";
import { findBinaries } from "../postgres/binaries";
import { clusterFolder } from "../postgres/cluster";
import { withClient } from "../postgres/connect";
import { MIGRATIONS, reachDatabase } from "../setup/database";
import { refuseWrongKey } from "../setup/key-check";
import { readSecrets } from "../setup/secrets";
import { type Finding, ok, problem, warning } from "./finding";
import { checkSending } from "./sending";

const CLOCK_TOLERANCE_SECONDS = 5;

async function checkPostgres(client: pg.Client): Promise<Finding> {
  const { rows } = await client.query<{ version: string; now: Date }>(
    "SELECT current_setting('server_version') AS version, clock_timestamp() AS now",
  );
  const apart = Math.round(Math.abs(Number(rows[0]?.now) - Date.now()) / 1000);
  if (apart <= CLOCK_TOLERANCE_SECONDS) return ok(`Postgres ${rows[0]?.version} answers.`);
  return problem(`Postgres's clock is ${apart} s from this machine's. Turn on time sync on both.`);
}

async function checkContents(client: pg.Client, url: string, folder: string): Promise<Finding[]> {
  const migrations = readMigrations(MIGRATIONS);
  const { length: pending } = await pendingMigrations(client, migrations);
  if (pending < migrations.length) {
    await refuseWrongKey(client, readSecrets(folder).ENCRYPTION_KEY, folder);
  }
  if (pending > 0) return [warning(`Migrations waiting: ${pending}. The next start applies them.`)];

  const admins = await client.query(`SELECT 1 FROM "Account" WHERE 'admin' = ANY (roles) LIMIT 1`);
  return [
    ok("The database is up to date, and the encryption key matches it."),
    admins.rowCount
      ? ok("There is an admin.")
      : warning(`There is no admin yet. Open the link that "careloop start" prints.`),
    ...(await checkSending(url, folder)),
  ];
}

/** Creates and migrates nothing. */
export async function checkDatabase(folder: string): Promise<Finding[]> {
  if (!process.env.DATABASE_URL && !existsSync(clusterFolder(folder))) {
    await findBinaries();
    return [ok("The embedded Postgres can run here. The first start makes its database.")];
  }
  const { url, release } = await reachDatabase(folder);
  try {
    return await withClient(url, async (client) => [
      await checkPostgres(client),
      ...(await checkContents(client, url, folder)),
    ]);
  } finally {
    await release();
  }
}
