import type { Tx } from "@/lib/platform/db/db";

/**
 * Makes changes to one account's credentials take turns, and returns its password hash as it
 * stands once the turn has come.
 */
export async function lockAccount(tx: Tx, accountId: string): Promise<string | null> {
  const [row] = await tx.$queryRaw<{ passwordHash: string | null }[]>`
    SELECT "passwordHash" FROM "Account" WHERE id = ${accountId}::uuid FOR NO KEY UPDATE`;
  return row?.passwordHash ?? null;
}
