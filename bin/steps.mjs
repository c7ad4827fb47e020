import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { bundle } from "./bundle.mjs";
import { readIfPresent, writeWhole } from "./files.mjs";
import { fingerprint, sourceFiles } from "./fingerprint.mjs";
import { packagesMatchLockfile } from "./packages.mjs";
import { DIST, IS_INSTALLED, ROOT } from "./places.mjs";
import { publishReaders, READERS_FOLDER } from "./readers.mjs";
import { commandOf, run } from "./run.mjs";
import { refuseWhileServing } from "./serving.mjs";

/** @typedef {{ title: string, isDone: () => boolean, run: () => Promise<void> }} Step */

const SHARED = ["lib", "messages", "prisma/schema", "package-lock.json", "tsconfig.json"];
const WEB_ONLY = ["app", "components", "public"];
const CLI_ENTRIES = { main: "lib/cli/main.ts", worker: "lib/cli/server/worker-process.ts" };

/** @returns {string[]} */
function webSources() {
  const topLevel = readdirSync(ROOT).filter((name) =>
    /^(next\.config|postcss\.config|proxy|middleware|instrumentation)\./.test(name),
  );
  const files = [...SHARED, ...WEB_ONLY, ...topLevel.sort()].flatMap((entry) => sourceFiles(entry));
  return files.filter((file) => !file.startsWith("lib/cli/"));
}

/**
 * Each version of the commands has its own folder, so a rebuild never pulls one from under a
 * running process.
 * @returns {string}
 */
export function cliEntry() {
  const files = [...SHARED, "bin"].flatMap((entry) => sourceFiles(entry));
  return path.join(DIST, "cli", fingerprint(files), "main.mjs");
}

/**
 * A step whose output folder keeps the fingerprint of the sources that it was made from.
 * @param {{ title: string, output: string, sources: () => string[], make: () => Promise<void> }} step
 * @returns {Step}
 */
function stamped({ title, output, sources, make }) {
  const stamp = path.join(ROOT, output, ".sources");
  return {
    title,
    isDone: () => readIfPresent(stamp) === fingerprint(sources()),
    async run() {
      const before = fingerprint(sources());
      rmSync(stamp, { force: true });
      await make();
      writeWhole(stamp, before);
    },
  };
}

/**
 * @param {{ dev: boolean }} needs
 * @returns {Step}
 */
function install(needs) {
  return {
    title: "Installing packages (about a minute)",
    isDone: () => IS_INSTALLED || packagesMatchLockfile(ROOT, needs),
    async run() {
      await refuseWhileServing(ROOT);
      await run("npm", ["ci", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error"]);
    },
  };
}

const generate = stamped({
  title: "Generating the database client",
  output: "lib/platform/db/generated",
  sources: () => ["prisma/schema", "package-lock.json"].flatMap((entry) => sourceFiles(entry)),
  make: () =>
    run(process.execPath, [commandOf("prisma"), "generate", "--no-hints"], {
      // Naming any executable keeps Prisma from downloading an engine that it will not use.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: "1",
    }),
});

/** @type {Step} */
const commands = {
  title: "Building the commands",
  isDone: () => existsSync(cliEntry()),
  run: () => bundle(CLI_ENTRIES, path.dirname(cliEntry())),
};

const readers = stamped({
  title: "Copying the barcode and text readers",
  output: READERS_FOLDER,
  sources: () =>
    ["lib/scanning/worker", "bin/readers.mjs", "package.json"].flatMap((entry) =>
      sourceFiles(entry),
    ),
  make: publishReaders,
});

const webBuild = stamped({
  title: "Building the web app (a minute or two)",
  output: ".next",
  sources: webSources,
  make: () =>
    run(process.execPath, [commandOf("next"), "build", "--webpack"], {
      NODE_ENV: "production",
      NEXT_TELEMETRY_DISABLED: "1",
    }),
});

/** @returns {void} */
function removeOldCommands() {
  const current = path.dirname(cliEntry());
  const aDayAgo = Date.now() - 24 * 60 * 60 * 1000;
  for (const name of readdirSync(path.dirname(current))) {
    const folder = path.join(current, "..", name);
    // A younger one may belong to a command that is still running.
    if (folder !== current && statSync(folder).mtimeMs < aDayAgo)
      rmSync(folder, { recursive: true });
  }
}

/** @type {Step} */
const web = {
  ...webBuild,
  async run() {
    await refuseWhileServing(ROOT);
    removeOldCommands();
    await webBuild.run();
  },
};

/** What each kind of use needs, in order. */
export const TARGETS = {
  cli: [install({ dev: false }), generate, commands],
  web: [install({ dev: false }), generate, commands, readers, web],
  tools: [install({ dev: true }), generate, commands],
};
