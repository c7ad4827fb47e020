import { pathToFileURL } from "node:url";
import { preflight } from "./preflight.mjs";
import { prepare } from "./prepare.mjs";
import { cliEntry } from "./steps.mjs";

/**
 * Gets the commands ready, and hands over to them.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function launch(args) {
  await prepare("cli", { beforeWork: () => preflight(args) });
  const { main } = await import(pathToFileURL(cliEntry()).href);
  await main(args);
}
