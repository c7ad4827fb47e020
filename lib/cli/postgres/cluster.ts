import { randomBytes } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { writeWhole } from "@/bin/files.mjs";
import { handToPostgres, runProgram } from "./programs";

const DRAFT_PREFIX = "postgres-draft-";
const PASSWORD_FILE = "careloop.password";

export function clusterFolder(dataFolder: string): string {
  return path.join(dataFolder, "postgres");
}

export function clusterUrl(cluster: string, port: number): string {
  const password = readFileSync(path.join(cluster, PASSWORD_FILE), "utf8");
  return `postgresql://careloop:${password}@127.0.0.1:${port}/careloop`;
}

function writeInCluster(cluster: string, name: string, content: string): void {
  writeWhole(path.join(cluster, name), content, 0o600);
  handToPostgres(path.join(cluster, name));
}

function clearDrafts(dataFolder: string): void {
  for (const name of readdirSync(dataFolder).filter((name) => name.startsWith(DRAFT_PREFIX))) {
    rmSync(path.join(dataFolder, name), { recursive: true, force: true, maxRetries: 10 });
  }
}

/** Built aside and renamed, so that an interrupted first start leaves no half of a database. */
export async function createCluster(dataFolder: string): Promise<void> {
  clearDrafts(dataFolder);
  const draft = mkdtempSync(path.join(dataFolder, DRAFT_PREFIX));
  handToPostgres(draft);
  // The built-in locale sorts alike on every machine, and survives an upgrade of the C library.
  const locale = ["--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
  await runProgram("initdb", draft, [
    "--username=careloop",
    "--auth=reject",
    "--encoding=UTF8",
    ...locale,
  ]);
  const password = randomBytes(24).toString("hex");
  const setUp = `ALTER ROLE careloop PASSWORD '${password}'\nCREATE DATABASE careloop\n`;
  await runProgram("postgres", draft, ["--single", "-c", "exit_on_error=on", "postgres"], setUp);
  writeInCluster(draft, "pg_hba.conf", "host all careloop 127.0.0.1/32 scram-sha-256\n");
  writeInCluster(draft, PASSWORD_FILE, password);
  renameSync(draft, clusterFolder(dataFolder));
}
