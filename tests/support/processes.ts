import { execFileSync } from "node:child_process";
import { clusterFolder } from "@/lib/cli/postgres/cluster";
import { findPostmaster } from "@/lib/cli/postgres/postmaster";

function processTable() {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" });
  const rows = table.trim().split("\n");
  return rows.map((row) => {
    const [pid, parent, state, ...args] = row.trim().split(/\s+/);
    return { pid: Number(pid), parent: Number(parent), state: state!, args: args.join(" ") };
  });
}

export function isAlive(pid: number) {
  return processTable().some((row) => row.pid === pid && !row.state.startsWith("Z"));
}

export function childOf(parent: number | undefined, pattern: RegExp) {
  return processTable().find((row) => row.parent === parent && pattern.test(row.args))?.pid;
}

export function postgresOf(data: string) {
  return findPostmaster(clusterFolder(data));
}
