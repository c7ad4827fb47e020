// npm run bench -- catalog [--files DIR] [--json]
// A real server with every published file loaded, asked over HTTP, one search at a time.
import { parseArgs } from "node:util";
import { say } from "@/bin/messages.mjs";
import { withLifetime } from "@/lib/cli/lifetime";
import { db, pool } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { startServer, useServer } from "@/tests/support/server";
import { sharedFile } from "@/tests/support/shared";
import { loadMadeUp, loadPublished } from "./catalog/load";
import { drawQueries, type Query } from "./catalog/queries";

const QUERIES = 480;
const WARM_UP = 48;

const { values } = parseArgs({ options: { files: { type: "string" }, json: { type: "boolean" } } });

type Timed = Query & { ms: number; isFound: boolean };

async function time(query: Query, count: (query: Query) => Promise<number>): Promise<Timed> {
  const start = performance.now();
  const isFound = (await count(query)) > 0;
  return { ...query, isFound, ms: performance.now() - start };
}

function percentile(timed: Timed[], part: number): number {
  const sorted = timed.map(({ ms }) => ms).sort((a, b) => a - b);
  return Number(sorted[Math.ceil(part * sorted.length) - 1]!.toFixed(1));
}

/** Its table holds only what it reads, and has no index. Shortest first is its plain match. */
async function scan({ catalog, q }: Query): Promise<number> {
  const { rows } = await pool().query(
    `SELECT code, name FROM plain_${catalog} WHERE name ILIKE $1 OR code ILIKE $1
     ORDER BY length(name) LIMIT 25`,
    [`%${q}%`],
  );
  return rows.length;
}

async function makePlainTables(): Promise<void> {
  for (const catalog of ["medicines", "conditions"]) {
    await pool().query(`
      CREATE TABLE plain_${catalog} AS SELECT code, concat_ws(' ', "nameEn", "namePt") AS name
      FROM "CatalogEntry" WHERE catalog = '${catalog}'`);
  }
  // Else Postgres would do this by itself, in the middle of the timing.
  await pool().query("VACUUM ANALYZE");
}

const result = await withLifetime(async ({ defer }) => {
  const server = await startServer({ env: { RATE_LIMITS: "on" } });
  defer(async () => void (await server.stop()));
  defer(await useServer(server));
  const folder = values.files ?? sharedFile("data");
  say(`Importing ${folder ? "the published files" : "made-up files of the same size"}...`);
  const start = performance.now();
  await (folder ? loadPublished(folder) : loadMadeUp());
  const importSeconds = Math.round((performance.now() - start) / 1000);
  await makePlainTables();

  const { api } = await newAccount();
  async function search({ catalog, q }: Query): Promise<number> {
    const answer = await api.get(`/api/v1/catalog/${catalog}?q=${encodeURIComponent(q)}`);
    if (answer.status !== 200) throw new Error(`"${q}" was answered with ${answer.status}.`);
    return answer.body.items.length;
  }

  say("Searching...");
  const queries = await drawQueries(WARM_UP + QUERIES);
  const ours: Timed[] = [];
  const plain: Timed[] = [];
  // By turns, so that whatever else the machine does falls on both alike.
  for (const [index, query] of queries.entries()) {
    const pair = [await time(query, search), await time(query, scan)] as const;
    if (index < WARM_UP) continue;
    ours.push(pair[0]);
    plain.push(pair[1]);
  }

  const byKind = [...new Set(ours.map(({ kind }) => kind))].map((kind) => {
    const ofKind = ours.filter((one) => one.kind === kind);
    return [kind, percentile(ofKind, 0.95)] as const;
  });
  return {
    name: "catalog",
    unit: "ms at the 95th percentile",
    ours: percentile(ours, 0.95),
    baseline: percentile(plain, 0.95),
    ratio: Number((percentile(plain, 0.95) / percentile(ours, 0.95)).toFixed(2)),
    files: folder ? "published" : "made up",
    entries: await db().catalogEntry.count(),
    importSeconds,
    queries: QUERIES,
    median: percentile(ours, 0.5),
    baselineMedian: percentile(plain, 0.5),
    slowest: percentile(ours, 1),
    found: ours.filter(({ isFound }) => isFound).length,
    baselineFound: plain.filter(({ isFound }) => isFound).length,
    byKind: Object.fromEntries(byKind),
  };
});

const report = `Entries     ${result.entries} (${result.files}), imported in ${result.importSeconds} s
Careloop    ${result.ours} ms at the 95th percentile, median ${result.median}; ${result.found} of ${QUERIES} found something
ILIKE scan  ${result.baseline} ms at the 95th percentile, median ${result.baselineMedian}; ${result.baselineFound} found something
Ratio       ${result.ratio}`;
console.log(values.json ? JSON.stringify(result) : report);
