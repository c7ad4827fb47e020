// npm run migration -- NAME: writes the SQL that takes the existing migrations to prisma/schema.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { say } from "@/bin/messages.mjs";
import { withLifetime } from "@/lib/cli/lifetime";
import { withClient } from "@/lib/cli/postgres/connect";
import { joinEmbeddedPostgres } from "@/lib/cli/postgres/embedded";
import { MIGRATIONS } from "@/lib/cli/setup/database";
import { migrate, type Migration, readMigrations } from "@/lib/platform/db/migrate";
import { schemaDiff } from "./schema-diff";

function diffOnScratchDatabase(migrations: Migration[]): Promise<string> {
  return withLifetime(async ({ defer }) => {
    const scratch = mkdtempSync(path.join(tmpdir(), "careloop-migration-"));
    defer(() => rmSync(scratch, { recursive: true }));
    const { url, release } = await joinEmbeddedPostgres(scratch);
    defer(release);
    await withClient(url, (client) => migrate(client, migrations));
    return schemaDiff(url);
  });
}

/** The time, or just after the last migration if that one came from a clock that is ahead. */
function nextNumber(migrations: Migration[]): number {
  const now = Number(new Date().toISOString().replace(/\D/g, "").slice(0, 14));
  return Math.max(now, parseInt(migrations.at(-1)?.name ?? "0") + 1);
}

const name = process.argv[2] ?? "";
if (!/^[a-z][a-z0-9_-]*$/.test(name)) {
  say("Usage: npm run migration -- NAME, where NAME is in lower case, as add_stock.");
  process.exit(2);
}

const migrations = readMigrations(MIGRATIONS);
const sql = await diffOnScratchDatabase(migrations);
const file = path.join(MIGRATIONS, `${nextNumber(migrations)}_${name}`, "migration.sql");
mkdirSync(path.dirname(file));
writeFileSync(file, sql);
if (!sql) say("The schema has not changed, so the file is empty, for SQL of your own.");
console.log(file);
