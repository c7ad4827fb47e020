#!/usr/bin/env node
// Everything in bin/ runs before packages are installed, so it imports only Node's own modules.
import { pathToFileURL } from "node:url";
import { exitWith } from "./messages.mjs";
import { stopWithNpm } from "./npm-parent.mjs";
import { preflight } from "./preflight.mjs";
import { prepare } from "./prepare.mjs";
import { cliEntry } from "./steps.mjs";

try {
  stopWithNpm();
  const args = process.argv.slice(2);
  await prepare("cli", { beforeWork: () => preflight(args) });
  const { main } = await import(pathToFileURL(cliEntry()).href);
  await main(args);
} catch (error) {
  exitWith(error);
}
