// Next reads its build lazily, so a rebuild would break every server that runs from it.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isLocked, tryLock } from "./lock.mjs";

/**
 * @param {string} root
 * @returns {string}
 */
function register(root) {
  return path.join(root, "dist", "serving");
}

/**
 * Notes that this process serves the build in `root`, for as long as it lives.
 * @param {string} root
 * @returns {Promise<void>}
 */
export async function registerServer(root) {
  const pid = String(process.pid);
  mkdirSync(register(root), { recursive: true });
  await tryLock(register(root), pid);
  const entry = path.join(register(root), pid);
  writeFileSync(entry, "");
  process.once("exit", () => rmSync(entry, { force: true }));
}

/**
 * @param {string} root
 * @returns {Promise<string[]>} The ids of the processes that serve the build in `root`.
 */
export async function serversOf(root) {
  const folder = register(root);
  const pids = existsSync(folder) ? readdirSync(folder).filter((name) => /^\d+$/.test(name)) : [];
  const alive = await Promise.all(pids.map((pid) => isLocked(folder, pid)));
  return pids.filter((_, index) => alive[index]);
}

/**
 * @param {string} root
 * @returns {Promise<void>}
 */
export async function refuseWhileServing(root) {
  const pids = await serversOf(root);
  if (pids.length === 0) return;
  throw new Error(
    `The source has changed, but a server still runs from the old build (process ` +
      `${pids.join(", ")}) and rebuilding would break it. Stop it first.`,
  );
}
