// What makes a start pointless is found out before minutes of installing and building.
import { createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { readIfPresent } from "./files.mjs";
import { tryLock } from "./lock.mjs";
import { causeOf, codeOf } from "./messages.mjs";
import { dataFolder, DEFAULT_HOST, DEFAULT_PORT, makeDataFolder } from "./places.mjs";

/** A copy that was told to stop a moment ago gets this long to finish. */
const HANDOVER_MS = 3000;

/**
 * @param {string} folder
 * @returns {string} The file in which the last start left its address and process id.
 */
export function serverNoteFile(folder) {
  return path.join(folder, "server.json");
}

/**
 * @param {string} folder
 * @returns {{ pid: number, appUrl: string, localUrl: string } | undefined}
 */
export function readServerNote(folder) {
  const note = readIfPresent(serverNoteFile(folder));
  return note ? JSON.parse(note) : undefined;
}

/**
 * Makes this process the one server of a data folder.
 * @param {string} folder
 * @returns {Promise<() => void>}
 */
export async function claimDataFolder(folder) {
  makeDataFolder(folder);
  // Several web processes may share an outside database, and with it one folder's secrets.
  if (process.env.DATABASE_URL) return (await tryLock(folder, "server")) ?? (() => {});
  for (let waited = 0; waited < HANDOVER_MS; waited += 100) {
    const unlock = await tryLock(folder, "server");
    if (unlock) return unlock;
    await sleep(100);
  }
  const note = readServerNote(folder);
  const where = note ? ` at ${note.appUrl} (process ${note.pid})` : "";
  throw new Error(
    `Careloop is already running${where} with the data folder ${folder}. ` +
      "Stop that copy first, or give this one its own --data and --port.",
  );
}

/**
 * @param {unknown} error
 * @param {string} host
 * @param {number} port
 * @returns {string}
 */
function explainListenError(error, host, port) {
  switch (codeOf(error)) {
    case "EADDRINUSE":
      return `Port ${port} is already in use. Stop what uses it, or choose another with --port.`;
    case "EACCES":
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    default:
      return `Cannot listen on ${host}, port ${port} (${causeOf(error)}). Check --host.`;
  }
}

/**
 * @param {import("node:net").Server} server
 * @param {string} host
 * @param {number} port
 * @returns {Promise<void>}
 */
export function listen(server, host, port) {
  return new Promise((resolve, reject) => {
    server.once("error", (error) => reject(new Error(explainListenError(error, host, port))));
    server.listen(port, host, resolve);
  });
}

/**
 * Looks ahead at what `start` will claim. Wrong usage is left for the real parser to report.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function preflight(args) {
  const text = /** @type {const} */ ({ type: "string" });
  const options = { port: text, host: text, data: text };
  const { values, positionals } = parseArgs({ args, options, strict: false });
  const port = Number(values.port ?? process.env.PORT ?? DEFAULT_PORT);
  const isValid = Number.isInteger(port) && port >= 0 && port <= 65535;
  const lacksValue = values.data === true || values.host === true || values.port === true;
  if (positionals[0] !== "start" || values.help || values.h || !isValid || lacksValue) return;

  const unlock = await claimDataFolder(dataFolder(values.data?.toString()));
  unlock();
  const probe = createServer((socket) => socket.destroy());
  await listen(probe, values.host?.toString() ?? DEFAULT_HOST, port);
  await new Promise((resolve) => probe.close(resolve));
}
