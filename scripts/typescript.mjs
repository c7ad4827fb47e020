import { existsSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "../bin/bundle.mjs";
import { DIST, ROOT } from "../bin/places.mjs";

/**
 * NAME/x.child.ts is bundled beside NAME.ts as x.child.mjs, so that the script can fork it.
 * @param {string} script
 * @returns {Record<string, string>}
 */
function childrenOf(script) {
  const folder = path.resolve(ROOT, script.replace(/\.ts$/, ""));
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const children = names.filter((name) => name.endsWith(".child.ts"));
  return Object.fromEntries(
    children.map((name) => [path.basename(name, ".ts"), path.join(folder, name)]),
  );
}

/**
 * Runs a script in this process, with its arguments where Node would have put them.
 * @param {string} script
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function runTypeScript(script, args) {
  const folder = path.join(DIST, "scripts", String(process.pid));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  await bundle({ script, ...childrenOf(script) }, folder);
  process.argv = [process.execPath, script, ...args];
  await import(pathToFileURL(path.join(folder, "script.mjs")).href);
}
