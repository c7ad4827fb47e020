import type pg from "pg";
import { afterCommit, pool, type Tx } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";

/** What a screen can follow. "diary" is visits, holds and the set-up. */
export type Topic = "diary";

export const CHANNEL = "careloop_live";
const QUIET_MS = 250;

// Next bundles each route apart; the global keeps them all on one pace.
const shared = globalThis as { careloopQuiet?: Map<Topic, { isOwed: boolean }> };
const quiet = (shared.careloopQuiet ??= new Map<Topic, { isOwed: boolean }>());

function notify(connections: pg.Pool, topic: Topic): void {
  const pause = quiet.get(topic);
  if (pause) pause.isOwed = true;
  if (pause || connections.ending) return;
  const next = { isOwed: false };
  quiet.set(topic, next);
  connections
    .query("SELECT pg_notify($1, $2)", [CHANNEL, topic])
    .catch((error: unknown) => log.warn({ error }, "a change was not announced"));
  setTimeout(() => {
    quiet.delete(topic);
    if (next.isOwed) notify(connections, topic);
  }, QUIET_MS).unref();
}

/**
 * Tells the open screens of every process to read again, once `tx` has committed. A NOTIFY inside
 * it would make all such commits take turns, so one is sent afterwards, a few times a second at most.
 */
export function announce(tx: Tx, topic: Topic): void {
  afterCommit(tx, () => notify(pool(), topic));
}
