import { existsSync, renameSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { readIfPresent } from "@/bin/files.mjs";
import { codeOf } from "@/bin/messages.mjs";
import { runProgram } from "./programs";

const LOG = "server.log";

const SETTINGS = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  // A statement, its parameters and an error's text can all quote health data. To Postgres, "log"
  // ranks above "error": the server's own events are kept, and failed statements are not.
  log_min_messages: "log",
  log_min_error_statement: "panic",
  log_error_verbosity: "terse",
  log_checkpoints: "off",
};

/** Names the folder itself: a moved folder keeps its name, and a copy gets another. */
function clusterName(cluster: string): string {
  const { dev, ino } = statSync(cluster, { bigint: true });
  return `careloop-${dev}-${ino}-db`;
}

/** After a crash or a reboot, the id in the pid file can be a zombie's or a stranger's. */
function servesCluster(pid: number, cluster: string): boolean {
  try {
    if (!existsSync("/proc/self/cmdline")) return process.kill(pid, 0);
    return readIfPresent(`/proc/${pid}/cmdline`)?.includes(clusterName(cluster)) ?? false;
  } catch (error) {
    if (codeOf(error) === "ESRCH" || codeOf(error) === "EPERM") return false;
    throw error;
  }
}

/** The Postgres that runs on this folder, whoever started it. */
export function findPostmaster(cluster: string): { pid: number; port: number } | undefined {
  const lines = readIfPresent(path.join(cluster, "postmaster.pid"))?.split("\n") ?? [];
  const [pid, port] = [Number(lines[0]), Number(lines[3])];
  return pid > 0 && servesCluster(pid, cluster) ? { pid, port } : undefined;
}

/** Call only when `findPostmaster` finds none. */
export async function startPostmaster(cluster: string, port: number): Promise<void> {
  // Postgres still refuses to start while a process of the old server holds its shared memory.
  rmSync(path.join(cluster, "postmaster.pid"), { force: true });
  const log = path.join(cluster, LOG);
  if (existsSync(log)) renameSync(log, `${log}.old`);
  const settings = Object.entries({ ...SETTINGS, port, cluster_name: clusterName(cluster) });
  const options = settings.map(([name, value]) => `-c ${name}=${value}`).join(" ");
  try {
    await runProgram("pg_ctl", cluster, ["start", "-w", "-t", "600", "-l", LOG, "-o", options]);
  } catch (error) {
    const lastLines = readIfPresent(log)?.trim().split("\n").slice(-5).join("\n");
    throw lastLines ? new Error(`Postgres did not start in ${cluster}:\n${lastLines}`) : error;
  }
}

export async function stopPostmaster(cluster: string): Promise<void> {
  if (findPostmaster(cluster)) await runProgram("pg_ctl", cluster, ["stop", "-w", "-m", "fast"]);
}
