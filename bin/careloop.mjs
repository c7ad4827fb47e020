#!/usr/bin/env node
// Everything in bin/ runs before packages are installed, so it imports only Node's own modules.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { exitWith } from "./messages.mjs";
import { stopWithNpm } from "./npm-parent.mjs";
import { IS_UNDER_NODE_MODULES, ROOT } from "./places.mjs";

/** @returns {void} */
function refuseOldNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  throw new Error(`Careloop needs Node 20.19 or later, and this is ${process.versions.node}.`);
}

/** @returns {Promise<string>} */
async function findBuildRoot() {
  if (!IS_UNDER_NODE_MODULES) return ROOT;
  const { mirrorInstalledPackage } = await import("./mirror.mjs");
  return mirrorInstalledPackage();
}

try {
  refuseOldNode();
  stopWithNpm();
  const launcher = path.join(await findBuildRoot(), "bin", "launch.mjs");
  const { launch } = await import(pathToFileURL(launcher).href);
  await launch(process.argv.slice(2));
} catch (error) {
  exitWith(error);
}
