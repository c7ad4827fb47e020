import { createHash } from "node:crypto";
import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";

type Connected = Awaited<ReturnType<PrismaPg["connect"]>>;
type Transaction = Awaited<ReturnType<Connected["startTransaction"]>>;

/** COMMIT and ROLLBACK are statements too, so they wait for all that was sent before them. */
function oneAtATime(transaction: Transaction): Transaction {
  let last: Promise<unknown> = Promise.resolve();

  function inTurn<Query, Result>(send: (query: Query) => Promise<Result>): typeof send {
    return (query) => {
      const result = last.then(() => send(query));
      last = result.catch(() => undefined);
      return result;
    };
  }

  transaction.queryRaw = inTurn(transaction.queryRaw.bind(transaction));
  transaction.executeRaw = inTurn(transaction.executeRaw.bind(transaction));
  return transaction;
}

const INSERT = /^\s*(WITH \w+ AS \(\s*)?INSERT /;
/** An insert of many rows has a new text for each number of rows, which would fill the cache. */
const MOST_VALUES = 40;
const names = new Map<string, string>();

/**
 * Postgres keeps the plan of a statement that has a name. Only inserts get one: the best plan for
 * a search depends on what is sought.
 */
function nameOf({ sql, args }: { sql: string; args: unknown[] }): string {
  if (args.length > MOST_VALUES || !INSERT.test(sql)) return "";
  if (!names.has(sql)) names.set(sql, createHash("sha256").update(sql).digest("base64url"));
  return names.get(sql)!;
}

/**
 * Prisma loads a row's relations side by side, even on a transaction's one connection. pg has
 * deprecated queueing such statements itself, so here they take turns.
 */
export class Adapter extends PrismaPg {
  constructor(pool: pg.Pool) {
    super(pool, { statementNameGenerator: nameOf });
  }

  override async connect(): Promise<Connected> {
    const connected = await super.connect();
    const start = connected.startTransaction.bind(connected);
    connected.startTransaction = async (isolation) => oneAtATime(await start(isolation));
    return connected;
  }
}
