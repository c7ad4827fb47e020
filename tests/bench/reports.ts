// npm run bench -- reports [--keep FOLDER] [--json]
import { mkdirSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { say } from "@/bin/messages.mjs";
import { withLifetime } from "@/lib/cli/lifetime";
import { startServer, useServer } from "@/tests/support/server";
import { addHeavyRecord, MEDICINES, YEAR } from "./reports/record";

const RUNS = 3;
const PATHS = {
  list: "medicines",
  month: "doses?from=2025-03-01&to=2025-03-31",
  year: `doses?${new URLSearchParams(YEAR)}`,
};

const { values } = parseArgs({ options: { keep: { type: "string" }, json: { type: "boolean" } } });

async function timed(url: string, token: string) {
  const began = performance.now();
  const response = await fetch(url, { headers: { authorization: `Bearer ${token}` } });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const bytes = await response.bytes();
  return { bytes, ms: Math.round(performance.now() - began) };
}

const result = await withLifetime(async ({ defer }) => {
  const server = await startServer();
  defer(async () => void (await server.stop()));
  defer(await useServer(server));
  say("Making a year of doses...");
  const { path, token, answers } = await addHeavyRecord();

  const documents = [];
  for (const [name, rest] of Object.entries(PATHS)) {
    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      runs.push(await timed(`${server.url}${path}/reports/${rest}`, token));
    }
    const [{ bytes, ms: firstMs }] = runs;
    const medianMs = runs.map(({ ms }) => ms).sort((a, b) => a - b)[(RUNS - 1) / 2];
    documents.push({ name, firstMs, medianMs, kB: Math.round(bytes.length / 1000) });
    if (!values.keep) continue;
    mkdirSync(values.keep, { recursive: true });
    writeFileSync(`${values.keep}/${name}.pdf`, bytes);
  }
  return { name: "reports", medicines: MEDICINES, answers, documents };
});

const lines = result.documents.map(
  ({ name, firstMs, medianMs, kB }) =>
    `${name.padEnd(6)} ${medianMs} ms (the first ${firstMs} ms), ${kB} kB`,
);
const heading = `${result.medicines} medicines, ${result.answers} answered doses`;
console.log(values.json ? JSON.stringify(result) : [heading, ...lines].join("\n"));
