import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ROOT } from "./places.mjs";

/**
 * Runs a program in the project's folder, with all its output on standard error.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {Promise<void>}
 */
export function run(program, args, env = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd: ROOT,
      env: { ...process.env, ...env },
      stdio: ["ignore", 2, 2],
      // On Windows, npm is a batch file.
      shell: process.platform === "win32" && program === "npm",
    });
    child.once("error", reject);
    child.once("exit", (code, signal) => {
      if (code === 0) return resolve();
      const name = path.basename(program === process.execPath ? (args[0] ?? "") : program);
      reject(new Error(`${name} ended with ${signal ?? `exit code ${code}`}; see above.`));
    });
  });
}

/**
 * @param {string} packageName
 * @param {string} [command]
 * @returns {string} The script behind a package's command.
 */
export function commandOf(packageName, command = packageName) {
  const manifest = createRequire(import.meta.url).resolve(`${packageName}/package.json`);
  const { bin } = JSON.parse(readFileSync(manifest, "utf8"));
  return path.join(path.dirname(manifest), typeof bin === "string" ? bin : bin[command]);
}
