import path from "node:path";
import { say } from "@/bin/messages.mjs";
import { makeDataFolder } from "@/bin/places.mjs";
import { disconnect } from "@/lib/platform/db/db";
import { migrate, readMigrations } from "@/lib/platform/db/migrate";
import { withClient } from "../postgres/connect";
import { lastAppUrl } from "./app-url";
import { MIGRATIONS, reachDatabase } from "./database";
import { recordKey, refuseWrongKey } from "./key-check";
import { ensureSecrets, readSecrets, type Secrets } from "./secrets";

export interface Installation {
  /** Rejects if the database is lost for good. */
  lost: Promise<never>;
  close(): Promise<void>;
}

function bringUpToDate(url: string, dataFolder: string): Promise<Secrets> {
  return withClient(url, async (client) => {
    const { length } = await migrate(client, readMigrations(MIGRATIONS));
    if (length > 0) say(`Applied ${length} database ${length === 1 ? "migration" : "migrations"}.`);
    // Asked first, so that a lost key is not papered over with a new one.
    await refuseWrongKey(client, readSecrets(dataFolder).ENCRYPTION_KEY, dataFolder);
    const secrets = await ensureSecrets(dataFolder);
    await recordKey(client, secrets.ENCRYPTION_KEY);
    // Asked again, in case another data folder reached this new database at the same moment.
    await refuseWrongKey(client, secrets.ENCRYPTION_KEY, dataFolder);
    return secrets;
  });
}

/** Gets the database ready and completes this process's environment, so that services work. */
export async function openInstallation(
  dataFolder: string,
  servedAt?: string,
): Promise<Installation> {
  makeDataFolder(dataFolder);
  const appUrl = servedAt ?? lastAppUrl(dataFolder);
  const database = await reachDatabase(dataFolder);
  try {
    const secrets = await bringUpToDate(database.url, dataFolder);
    const addresses = { DATABASE_URL: database.url, APP_URL: appUrl, NEXTAUTH_URL: appUrl };
    const FILES_DIR = path.resolve(process.env.FILES_DIR || path.join(dataFolder, "files"));
    Object.assign(process.env, secrets, addresses, { FILES_DIR });
  } catch (error) {
    await database.release();
    throw error;
  }
  return { lost: database.lost, close: () => disconnect().finally(database.release) };
}
