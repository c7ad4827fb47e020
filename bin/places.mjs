import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { causeOf } from "./messages.mjs";

/** The folder that holds package.json. */
export const ROOT = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
export const DIST = path.join(ROOT, "dist");

export const IS_UNDER_NODE_MODULES = path.basename(path.dirname(ROOT)) === "node_modules";
/** The file that marks the copy in which an installed package is built. */
export const MIRROR_MARK = ".installed-from";
export const IS_INSTALLED = existsSync(path.join(ROOT, MIRROR_MARK));

export const DEFAULT_PORT = 3000;
export const DEFAULT_HOST = "127.0.0.1";

/** @returns {string} An upgrade replaces an installed package, so its data lives elsewhere. */
function defaultDataFolder() {
  if (!IS_INSTALLED) return path.join(ROOT, "data");
  const userData = process.env.XDG_DATA_HOME || path.join(homedir(), ".local", "share");
  return path.join(userData, "careloop");
}

/**
 * @param {string | undefined} given The value of --data.
 * @returns {string}
 */
export function dataFolder(given) {
  return path.resolve(given || process.env.CARELOOP_DATA || defaultDataFolder());
}

/**
 * @param {string} folder
 * @returns {void}
 */
export function makeDataFolder(folder) {
  try {
    mkdirSync(path.dirname(folder), { recursive: true });
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.R_OK | constants.W_OK);
  } catch (error) {
    throw new Error(`Cannot use ${folder} as the data folder (${causeOf(error)}).`);
  }
}

/** @returns {string} This user's folder for what can be made again. */
export function cacheFolder() {
  return path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache"), "careloop");
}
