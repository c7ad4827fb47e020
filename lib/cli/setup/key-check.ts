import { createHmac } from "node:crypto";
import type pg from "pg";
import { secretsFile } from "./secrets";

function keyCheckOf(key: string): string {
  return createHmac("sha256", Buffer.from(key, "base64url")).update("key check").digest("hex");
}

/** Ties a new database to the key that its text will be encrypted with. */
export async function recordKey(client: pg.ClientBase, key: string): Promise<void> {
  await client.query(`UPDATE "Installation" SET "keyCheck" = $1 WHERE "keyCheck" IS NULL`, [
    keyCheckOf(key),
  ]);
}

/** With another key, old text would be unreadable and new text unreadable to everyone else. */
export async function refuseWrongKey(
  client: pg.ClientBase,
  key: string | undefined,
  dataFolder: string,
): Promise<void> {
  const { rows } = await client.query<{ keyCheck: string | null }>(
    `SELECT "keyCheck" FROM "Installation"`,
  );
  const recorded = rows[0]?.keyCheck;
  if (!recorded || (key && recorded === keyCheckOf(key))) return;
  throw new Error(
    `The encryption key ${key ? "does not match this database" : "of this database is missing"}. ` +
      `Set ENCRYPTION_KEY to the key that it was made with, or put the original secrets.json at ` +
      `${secretsFile(dataFolder)} and leave ENCRYPTION_KEY unset.`,
  );
}
