// Locks that the kernel gives back when their holder dies. A lock file would outlive kill -9, and
// the process id in it could by then belong to anything.
import { createHash } from "node:crypto";
import { closeSync, constants, openSync, realpathSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "./messages.mjs";

/** @typedef {() => void} Unlock */

const O_EXLOCK = 0x20;

/**
 * @param {string} address An abstract socket or a named pipe: neither leaves a file.
 * @returns {Promise<Unlock | null>}
 */
function lockAddress(address) {
  return new Promise((resolve, reject) => {
    const server = createServer((socket) => socket.destroy()).unref();
    server.once("error", (error) =>
      codeOf(error) === "EADDRINUSE" ? resolve(null) : reject(error),
    );
    server.listen({ path: address, exclusive: true }, () => resolve(() => void server.close()));
  });
}

/**
 * @param {string} file
 * @returns {Unlock | null}
 */
function lockBsdFile(file) {
  try {
    const descriptor = openSync(file, constants.O_CREAT | constants.O_NONBLOCK | O_EXLOCK, 0o600);
    return () => closeSync(descriptor);
  } catch (error) {
    if (codeOf(error) === "EAGAIN") return null;
    throw error;
  }
}

/**
 * @param {string} folder
 * @param {string} name
 * @returns {Promise<Unlock | null>} Null when another holds the lock.
 */
export async function tryLock(folder, name) {
  const file = path.join(realpathSync(folder), `.${name}.lock`);
  const key = `careloop-${createHash("sha256").update(file).digest("hex").slice(0, 32)}`;
  // Node versions pad an abstract name differently; one of full length is the same in all.
  if (process.platform === "linux") return lockAddress(`\0${key}`.padEnd(108, "-"));
  if (process.platform === "win32") return lockAddress(`\\\\.\\pipe\\${key}`);
  return lockBsdFile(file);
}

/**
 * @param {string} folder
 * @param {string} name
 * @returns {Promise<boolean>}
 */
export async function isLocked(folder, name) {
  const unlock = await tryLock(folder, name);
  unlock?.();
  return !unlock;
}

/**
 * Waits for the lock, and holds it while `work` runs.
 * @template T
 * @param {string} folder
 * @param {string} name
 * @param {() => Promise<T>} work
 * @param {() => void} [onWait] Called once, if the lock is not free.
 * @returns {Promise<T>}
 */
export async function withLock(folder, name, work, onWait) {
  let unlock = await tryLock(folder, name);
  if (!unlock) onWait?.();
  while (!unlock) {
    await sleep(50);
    unlock = await tryLock(folder, name);
  }
  try {
    return await work();
  } finally {
    unlock();
  }
}
