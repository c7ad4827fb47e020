import { createHash, randomUUID } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type pg from "pg";

// Prisma's own migrate needs a native engine that it downloads. This keeps the same ledger, so
// `prisma migrate status` agrees with it.

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

const LEDGER = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  id VARCHAR(36) PRIMARY KEY NOT NULL,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

/** The advisory lock that Prisma takes for the same job. */
const MIGRATION_LOCK = 72707369;

export function readMigrations(folder: string): Migration[] {
  const fileOf = (name: string): string => path.join(folder, name, "migration.sql");
  const names = readdirSync(folder).filter((name) => existsSync(fileOf(name)));
  return names.sort().map((name) => {
    // Git may check a file out with either line ending.
    const sql = readFileSync(fileOf(name), "utf8").replaceAll("\r\n", "\n");
    return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
  });
}

async function readLedger(client: pg.ClientBase): Promise<Omit<Migration, "sql">[]> {
  const ledger = await client.query(`SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL`);
  if (!ledger.rowCount) return [];
  const { rows } = await client.query<Omit<Migration, "sql">>(
    `SELECT migration_name AS name, checksum FROM "_prisma_migrations"
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
  );
  return rows;
}

/** Throws when the database has a history that these migrations do not tell. */
export async function pendingMigrations(
  client: pg.ClientBase,
  migrations: Migration[],
): Promise<Migration[]> {
  const pending = new Map(migrations.map((migration) => [migration.name, migration]));
  for (const { name, checksum } of await readLedger(client)) {
    const known = pending.get(name);
    if (!known) {
      throw new Error(`The database is from a newer Careloop (it has migration ${name}). Upgrade.`);
    }
    if (known.checksum !== checksum) {
      throw new Error(`Migration ${name} was edited after this database ran it. Undo that edit.`);
    }
    pending.delete(name);
  }
  return [...pending.values()];
}

async function apply(client: pg.ClientBase, { name, sql, checksum }: Migration): Promise<void> {
  await client.query("BEGIN");
  try {
    await client.query(LEDGER);
    await client.query(sql);
    await client.query(
      `INSERT INTO "_prisma_migrations" (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
    await client.query("COMMIT");
  } catch (error) {
    await client.query("ROLLBACK");
    const cause = error instanceof Error ? error.message : String(error);
    throw new Error(`Migration ${name} failed and was rolled back: ${cause}`, { cause: error });
  }
}

/** Applies what is pending, each in its own transaction, and returns the names. */
export async function migrate(client: pg.ClientBase, migrations: Migration[]): Promise<string[]> {
  await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
  try {
    const pending = await pendingMigrations(client, migrations);
    for (const migration of pending) await apply(client, migration);
    return pending.map(({ name }) => name);
  } finally {
    await client.query("SELECT pg_advisory_unlock($1)", [MIGRATION_LOCK]);
  }
}
