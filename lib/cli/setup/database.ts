import path from "node:path";
import { causeOf } from "@/bin/messages.mjs";
import { ROOT } from "@/bin/places.mjs";
import { withClient } from "../postgres/connect";
import { type Database, joinEmbeddedPostgres } from "../postgres/embedded";

export const MIGRATIONS = path.join(ROOT, "prisma", "migrations");

async function reachOutside(url: string): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new Error("DATABASE_URL must look like postgresql://USER:PASSWORD@HOST:5432/DATABASE.");
  }
  try {
    await withClient(url, (client) => client.query("SELECT 1"));
  } catch (error) {
    throw new Error(`Cannot connect to the Postgres in DATABASE_URL: ${causeOf(error)}`);
  }
  // The pools reconnect by themselves, and it is not ours to stop.
  return { url, lost: new Promise(() => {}), release: async () => {} };
}

/** The Postgres in DATABASE_URL, or else the data folder's own. */
export function reachDatabase(dataFolder: string): Promise<Database> {
  const url = process.env.DATABASE_URL;
  return url ? reachOutside(url) : joinEmbeddedPostgres(dataFolder);
}
