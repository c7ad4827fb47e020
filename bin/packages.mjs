import { existsSync } from "node:fs";
import path from "node:path";
import { readIfPresent } from "./files.mjs";

/**
 * Compares what is really installed with the lockfile.
 * @param {string} root
 * @param {{ dev: boolean }} needs Whether the tools for tests must be there too.
 * @returns {boolean}
 */
export function packagesMatchLockfile(root, needs) {
  // npm writes this file last, so an interrupted install lacks it.
  if (!existsSync(path.join(root, "node_modules", ".package-lock.json"))) return false;
  const lockfile = JSON.parse(readIfPresent(path.join(root, "package-lock.json")) ?? "{}");
  return Object.entries(lockfile.packages ?? {}).every(([folder, wanted]) => {
    if (!folder) return true;
    const manifest = readIfPresent(path.join(root, folder, "package.json"));
    if (!manifest) return wanted.optional || ((wanted.dev || wanted.devOptional) && !needs.dev);
    return JSON.parse(manifest).version.replace(/^v/, "") === wanted.version;
  });
}
