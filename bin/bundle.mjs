import { mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./places.mjs";

/**
 * Bundles the project's own TypeScript for Node; packages are loaded from node_modules.
 * @param {Record<string, string>} entryPoints Sources by the name of their output.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function bundle(entryPoints, folder) {
  const { build } = await import("esbuild");
  mkdirSync(path.dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-draft-`);
  const toRoot = path.relative(folder, ROOT).replaceAll(path.sep, "/");

  /** @type {import("esbuild").Plugin} */
  const externals = {
    name: "externals",
    setup(plugin) {
      // bin/ finds the project by its own place, so it must stay there.
      plugin.onResolve({ filter: /^@\/bin\// }, (found) => ({
        path: toRoot + found.path.slice(1),
        external: true,
      }));
      // Next has no export map, and Node adds no extension.
      plugin.onResolve({ filter: /^next\/[\w-]+$/ }, (found) => ({
        path: `${found.path}.js`,
        external: true,
      }));
    },
  };

  try {
    await build({
      absWorkingDir: ROOT,
      entryPoints,
      outdir: path.join(draft, "out"),
      outExtension: { ".js": ".mjs" },
      bundle: true,
      splitting: true,
      packages: "external",
      platform: "node",
      format: "esm",
      target: "node20",
      logLevel: "silent",
      plugins: [externals],
    });
    rmSync(folder, { recursive: true, force: true });
    renameSync(path.join(draft, "out"), folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
