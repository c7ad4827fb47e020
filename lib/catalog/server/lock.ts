import { setTimeout as sleep } from "node:timers/promises";
import { db, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { HOUR } from "@/lib/platform/time/zone";
import { type Catalog, CATALOGS } from "../vocabulary";

const CATALOG_LOCK = 7_104_203;
const PAUSE_MS = 100;
/** Long enough to wait for another edit, and too short to tie a request up behind an import. */
export const EDIT_PATIENCE_MS = 3000;

export function busy(): Problem {
  return new Problem(409, "catalogBusy", "An import is running. Try again when it has ended.");
}

/** Changes to one catalogue take turns, each in a transaction. Readers are never held up. */
export async function inTurn<T>(
  catalog: Catalog,
  patienceMs: number,
  work: (tx: Tx) => Promise<T>,
): Promise<T> {
  const key = CATALOG_LOCK + CATALOGS.indexOf(catalog);
  for (const until = Date.now() + patienceMs; Date.now() < until; await sleep(PAUSE_MS)) {
    const turn = await db().$transaction(
      async (tx) => {
        const [lock] = await tx.$queryRaw<{ isOurs: boolean }[]>`
          SELECT pg_try_advisory_xact_lock(${key}::bigint) AS "isOurs"`;
        return lock?.isOurs ? { result: await work(tx) } : null;
      },
      { maxWait: 10_000, timeout: HOUR },
    );
    if (turn) return turn.result;
  }
  throw busy();
}
