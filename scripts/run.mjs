// node scripts/run.mjs FILE.ts [ARGS]: installs what is missing, then runs a TypeScript script.
import { rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "../bin/bundle.mjs";
import { exitWith } from "../bin/messages.mjs";
import { DIST } from "../bin/places.mjs";
import { prepare } from "../bin/prepare.mjs";

try {
  await prepare("tools");
  // The script finds its own arguments where it would if Node had run it.
  const [script] = process.argv.splice(2, 1);
  const folder = path.join(DIST, "scripts", String(process.pid));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  await bundle({ script }, folder);
  await import(pathToFileURL(path.join(folder, "script.mjs")).href);
} catch (error) {
  exitWith(error);
}
