import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { withLock } from "@/bin/lock.mjs";
import { say } from "@/bin/messages.mjs";
import { clusterFolder, clusterUrl, createCluster, reclaimCluster } from "./cluster";
import { connect } from "./connect";
import { freePort } from "./free-port";
import { findPostmaster, startPostmaster, stopPostmaster } from "./postmaster";

// No process owns the embedded Postgres. Each user of it holds a shared advisory lock: the first
// to come starts it, any of them revives it, and the last to leave stops it. What a killed process
// left running is thus simply joined.

const USERS_LOCK = 20_270_104;
const PATIENCE_MS = 20_000;

export interface Database {
  url: string;
  /** Rejects if the database is lost for good. Never resolves. */
  lost: Promise<never>;
  release(): Promise<void>;
}

interface Seat {
  client: pg.Client;
  port: number;
}

/** Keeps trying while a server that was just killed or stopped is still letting go. */
async function takeSeat(cluster: string, wantedPort?: number): Promise<Seat> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      const running = findPostmaster(cluster);
      const port = running?.port ?? wantedPort ?? (await freePort());
      if (!running) await startPostmaster(cluster, port);
      const client = await connect(clusterUrl(cluster, port));
      await client.query("SELECT pg_advisory_lock_shared($1)", [USERS_LOCK]);
      return { client, port };
    } catch (error) {
      if (Date.now() > deadline || !existsSync(cluster)) throw error;
      await sleep(250);
    }
  }
}

async function leaveSeat(cluster: string, { client }: Seat): Promise<void> {
  const isLast = await client
    .query<{ alone: boolean }>("SELECT pg_try_advisory_lock($1) AS alone", [USERS_LOCK])
    .then(({ rows }) => rows[0]?.alone)
    .catch(() => false);
  // Unlocked by hand: the server notices a closed connection only after the next to leave has asked.
  await client.query("SELECT pg_advisory_unlock_all()").catch(() => {});
  await client.end();
  if (isLast) await stopPostmaster(cluster);
}

export async function joinEmbeddedPostgres(dataFolder: string): Promise<Database> {
  const cluster = clusterFolder(dataFolder);
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => withLock(dataFolder, "postgres", work);
  let isLeaving = false;

  let seat = await inTurn(async () => {
    if (!existsSync(cluster)) {
      say(`Creating the database in ${dataFolder}...`);
      await createCluster(dataFolder);
    }
    reclaimCluster(cluster);
    return takeSeat(cluster);
  });
  const { port } = seat;

  async function revive(): Promise<void> {
    if (isLeaving) return;
    say("Postgres stopped unexpectedly. Starting it again...");
    seat = await takeSeat(cluster, port);
    if (seat.port !== port) throw new Error("Postgres came back on another port. Start again.");
  }

  const lost = new Promise<never>((_, reject) => {
    function watch(): void {
      if (!isLeaving)
        seat.client.once("end", () => isLeaving || inTurn(revive).then(watch, reject));
    }
    watch();
  });
  // A short command does not wait on this; its next query fails instead.
  lost.catch(() => {});

  return {
    url: clusterUrl(cluster, port),
    lost,
    async release() {
      isLeaving = true;
      if (existsSync(dataFolder)) await inTurn(() => leaveSeat(cluster, seat));
      else await seat.client.end();
    },
  };
}
