import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { codeOf } from "./messages.mjs";

/**
 * @param {string} file
 * @returns {string | undefined}
 */
export function readIfPresent(file) {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

/**
 * A reader, or a start after a power cut, finds the old content or the new, never half.
 * @param {string} file
 * @param {string} content
 * @param {number} [mode]
 * @returns {void}
 */
export function writeWhole(file, content, mode = 0o644) {
  const draft = `${file}.${process.pid}.draft`;
  writeFileSync(draft, content, { mode, flush: true });
  renameSync(draft, file);
}
