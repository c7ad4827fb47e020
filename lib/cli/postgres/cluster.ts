import { randomBytes } from "node:crypto";
import { chmodSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { renameSync, rmSync, statSync } from "node:fs";
import { userInfo } from "node:os";
import path from "node:path";
import { writeWhole } from "@/bin/files.mjs";
import { handToPostgres, runProgram } from "./programs";
import { IS_ROOT } from "./user";

const DRAFT_PREFIX = "postgres-draft-";
const PASSWORD_FILE = "careloop.password";

export function clusterFolder(dataFolder: string): string {
  return path.join(dataFolder, "postgres");
}

export function clusterUrl(cluster: string, port: number): string {
  const password = readFileSync(path.join(cluster, PASSWORD_FILE), "utf8");
  return `postgresql://careloop:${password}@127.0.0.1:${port}/careloop`;
}

/** A folder that was copied or unpacked has its copier's owner and modes, which Postgres refuses. */
export function reclaimCluster(cluster: string): void {
  const { uid } = statSync(cluster);
  if (!IS_ROOT && uid !== (process.getuid?.() ?? uid)) {
    throw new Error(
      `${cluster} belongs to user ${uid}. Run Careloop as the user who first did, ` +
        "or give the whole data folder to this one with chown -R.",
    );
  }
  if (IS_ROOT && uid === 0) {
    const names = readdirSync(cluster, { recursive: true, encoding: "utf8" });
    for (const name of [...names, "."]) handToPostgres(path.join(cluster, name));
  }
  if (statSync(cluster).mode & 0o077) chmodSync(cluster, 0o700);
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

/** As in a container that is run with a bare --user number. */
function refuseNamelessUser(): void {
  try {
    userInfo();
  } catch {
    throw new Error(
      `Postgres needs a named user, and user ${process.getuid?.()} is not in /etc/passwd. ` +
        "Add it there, or set DATABASE_URL.",
    );
  }
}

/** Built aside and renamed, so that an interrupted first start leaves no half of a database. */
export async function createCluster(dataFolder: string): Promise<void> {
  refuseNamelessUser();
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
