// npm run bench -- NAME [--json]: installs and builds, then runs tests/bench/NAME.ts.
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { exitWith, say } from "../bin/messages.mjs";
import { stopWithNpm } from "../bin/npm-parent.mjs";
import { ROOT } from "../bin/places.mjs";
import { prepare } from "../bin/prepare.mjs";
import { runTypeScript } from "./typescript.mjs";

const folder = path.join(ROOT, "tests", "bench");
const files = existsSync(folder) ? readdirSync(folder) : [];
const names = files
  .filter((file) => file.endsWith(".ts"))
  .map((file) => path.basename(file, ".ts"));
const args = process.argv.slice(2);
const name = args.find((arg) => names.includes(arg));

if (!name || args.includes("--help")) {
  say(`Usage: npm run bench -- NAME [--json], where NAME is one of: ${names.join(", ")}`);
  process.exit(args.includes("--help") ? 0 : 2);
}

try {
  stopWithNpm();
  await prepare("tools");
  await prepare("web");
  await runTypeScript(path.join(folder, `${name}.ts`), args.toSpliced(args.indexOf(name), 1));
} catch (error) {
  exitWith(error);
}
