// node scripts/run.mjs FILE.ts [ARGS]: installs what is missing, then runs a TypeScript script.
import { exitWith } from "../bin/messages.mjs";
import { stopWithNpm } from "../bin/npm-parent.mjs";
import { prepare } from "../bin/prepare.mjs";
import { runTypeScript } from "./typescript.mjs";

try {
  stopWithNpm();
  await prepare("tools");
  await runTypeScript(process.argv[2], process.argv.slice(3));
} catch (error) {
  exitWith(error);
}
