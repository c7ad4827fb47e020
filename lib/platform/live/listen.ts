import pg from "pg";
import { config } from "@/lib/platform/config/config";
import { CHANNEL, type Topic } from "./announce";

export interface Listener {
  topic: Topic;
  onChange(): void;
  /** The database has gone, and changes may have been missed. Nothing more will be heard. */
  onLost(): void;
}

interface Line {
  listeners: Set<Listener>;
  ready: Promise<unknown>;
  hangUp(): void;
}

// Next bundles each route apart; the global keeps them all on one connection.
const shared = globalThis as { careloopLine?: Line };

function openLine(): Line {
  const client = new pg.Client({
    connectionString: config.databaseUrl,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
  });
  const listeners = new Set<Listener>();

  function hangUp(): void {
    if (shared.careloopLine?.listeners !== listeners) return;
    shared.careloopLine = undefined;
    for (const listener of listeners) listener.onLost();
    client.end().catch(() => undefined);
  }

  client.on("error", hangUp).on("end", hangUp);
  client.on("notification", ({ payload }) => {
    for (const listener of listeners) if (listener.topic === payload) listener.onChange();
  });
  const ready = client.connect().then(() => client.query(`LISTEN ${CHANNEL}`));
  return { listeners, ready: ready.catch(hangUp), hangUp };
}

/** Hears of changes once `ready` settles. A process holds one connection, while anyone listens. */
export function listen(listener: Listener): { ready: Promise<unknown>; stop(): void } {
  const line = (shared.careloopLine ??= openLine());
  line.listeners.add(listener);
  return {
    ready: line.ready,
    stop() {
      line.listeners.delete(listener);
      if (line.listeners.size === 0) line.hangUp();
    },
  };
}
