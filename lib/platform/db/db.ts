import pg from "pg";
import { config } from "@/lib/platform/config/config";
import { log } from "@/lib/platform/log/log";
import { Adapter } from "./adapter";
import { type Prisma, PrismaClient } from "./generated/client";

export { Prisma } from "./generated/client";
export type Tx = Prisma.TransactionClient;

interface Connection {
  pool: pg.Pool;
  client: PrismaClient;
}

// Next bundles each route apart; the global keeps them all on one pool.
const shared = globalThis as {
  careloopDatabase?: Connection;
  careloopAfterCommit?: WeakMap<Tx, (() => void)[]>;
};
const waiting = (shared.careloopAfterCommit ??= new WeakMap<Tx, (() => void)[]>());

function connect(): Connection {
  const pool = new pg.Pool({
    connectionString: config.databaseUrl,
    max: 10,
    connectionTimeoutMillis: 10_000,
    // Prisma's adapter reads and writes instants correctly only in a UTC session.
    options: "-c TimeZone=UTC",
  });
  pool.on("error", (error) => log.warn({ error }, "idle database connection lost"));
  return { pool, client: new PrismaClient({ adapter: new Adapter(pool) }) };
}

export function db(): PrismaClient {
  return (shared.careloopDatabase ??= connect()).client;
}

/** For libraries that speak to Postgres themselves. */
export function pool(): pg.Pool {
  return (shared.careloopDatabase ??= connect()).pool;
}

const PATIENCE = { maxWait: 10_000, timeout: 60_000 };

export async function transaction<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
  const effects: (() => void)[] = [];
  const result = await db().$transaction((tx) => {
    waiting.set(tx, effects);
    return work(tx);
  }, PATIENCE);
  for (const effect of effects) effect();
  return result;
}

/** For what may be lost in a crash, and must not throw. Outside a transaction it runs at once. */
export function afterCommit(tx: Tx, effect: () => void): void {
  const effects = waiting.get(tx);
  if (effects) effects.push(effect);
  else effect();
}

/** Several reads that must see the database at one moment. */
export function snapshot<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
  return db().$transaction(work, { ...PATIENCE, isolationLevel: "RepeatableRead" });
}

export async function disconnect(): Promise<void> {
  const connection = shared.careloopDatabase;
  shared.careloopDatabase = undefined;
  await connection?.client.$disconnect();
  await connection?.pool.end();
}
