import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, lchownSync, statSync } from "node:fs";
import path from "node:path";
import { findBinaries } from "./binaries";
import { IS_ROOT, NOBODY } from "./user";

export type Program = "initdb" | "pg_ctl" | "postgres";

/**
 * Postgres opens its folder by an absolute path, which `nobody` cannot follow through /root or a
 * private temporary folder. It is started inside that folder, and Linux offers a path straight
 * there. No permission is widened.
 */
function pathSeenByPostgres(cluster: string): string {
  return IS_ROOT && existsSync("/proc/self/cwd") ? "/proc/self/cwd" : cluster;
}

export function handToPostgres(file: string): void {
  if (IS_ROOT) lchownSync(file, NOBODY, NOBODY);
}

/** Runs one of Postgres's programs on a cluster's folder. Throws with what it printed. */
export async function runProgram(
  program: Program,
  cluster: string,
  args: string[],
  input = "",
): Promise<void> {
  const { uid, gid } = statSync(cluster);
  const child = spawn(path.join(await findBinaries(), program), args, {
    // Root acts as the folder's owner: `nobody`, or the plain user whose Careloop this is.
    ...(IS_ROOT && { uid, gid }),
    cwd: cluster,
    // Careloop's secrets and the caller's PG* settings stay out of Postgres's environment.
    env: {
      NODE_ENV: "production",
      PATH: process.env.PATH,
      SystemRoot: process.env.SystemRoot,
      PGDATA: pathSeenByPostgres(cluster),
      LC_ALL: "C",
      TZ: "UTC",
    },
    // Ctrl-C goes to Careloop alone, which stops things in order.
    detached: process.platform !== "win32",
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  // A program that exits without reading is reported by its exit code.
  child.stdin.on("error", () => {}).end(input);
  const [code] = await once(child, "exit");
  if (code !== 0) throw new Error(`Postgres's ${program} failed in ${cluster}:\n${output.trim()}`);
}
