import { rmSync } from "node:fs";
import type { TestProject } from "vitest/node";
import { makeDataFolder } from "@/bin/places.mjs";
import { withClient } from "@/lib/cli/postgres/connect";
import { joinEmbeddedPostgres } from "@/lib/cli/postgres/embedded";
import { MIGRATIONS } from "@/lib/cli/setup/database";
import { migrate, readMigrations } from "@/lib/platform/db/migrate";
import { tempFolder } from "./command";
import { databaseAt, TEMPLATE } from "./database";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** One Postgres for all service tests, with a migrated database that each file copies. */
export default async function setup(project: TestProject) {
  const data = tempFolder();
  makeDataFolder(data);
  const { url, release } = await joinEmbeddedPostgres(data);
  await withClient(url, (client) => client.query(`CREATE DATABASE ${TEMPLATE}`));
  await withClient(databaseAt(url, TEMPLATE), (client) =>
    migrate(client, readMigrations(MIGRATIONS)),
  );
  project.provide("postgresUrl", url);
  return async () => {
    await release();
    rmSync(data, { recursive: true, force: true });
  };
}
