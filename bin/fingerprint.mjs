import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./places.mjs";

/** Tests, prose and what a build itself writes. */
const NEVER_SOURCE =
  /\.test\.tsx?$|\.md$|\/\.|^lib\/platform\/db\/generated$|^public\/(sw\.js|readers$)/;

/**
 * @param {string} entry A file or folder, relative to `root`, with forward slashes.
 * @param {string} [root]
 * @returns {string[]}
 */
export function sourceFiles(entry, root = ROOT) {
  const stats = statSync(path.join(root, entry), { throwIfNoEntry: false });
  if (!stats || NEVER_SOURCE.test(entry)) return [];
  if (!stats.isDirectory()) return [entry];
  const names = readdirSync(path.join(root, entry)).sort();
  return names.flatMap((name) => sourceFiles(`${entry}/${name}`, root));
}

/**
 * Goes by content: a checkout or a copy changes files' times and nothing else.
 * @param {string[]} files
 * @param {string} [root]
 * @returns {string}
 */
export function fingerprint(files, root = ROOT) {
  const hash = createHash("sha256");
  for (const file of files) {
    const content = readFileSync(path.join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex").slice(0, 16);
}
