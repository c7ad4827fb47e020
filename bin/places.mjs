import { mkdirSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { causeOf } from "./messages.mjs";

/** The folder that holds package.json. */
export const ROOT = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
export const DIST = path.join(ROOT, "dist");

export const DEFAULT_PORT = 3000;
export const DEFAULT_HOST = "127.0.0.1";

/**
 * @param {string | undefined} given The value of --data.
 * @returns {string}
 */
export function dataFolder(given) {
  return path.resolve(given || process.env.CARELOOP_DATA || path.join(ROOT, "data"));
}

/**
 * @param {string} folder
 * @returns {void}
 */
export function makeDataFolder(folder) {
  try {
    mkdirSync(path.dirname(folder), { recursive: true });
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new Error(`Cannot use ${folder} as the data folder (${causeOf(error)}).`);
  }
}

/** @returns {string} This user's folder for what can be made again. */
export function cacheFolder() {
  return path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache"), "careloop");
}
