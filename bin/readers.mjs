// The barcode and text readers are megabytes that few visits need. They are put into public/ from
// the installed packages, so that the app serves them itself and they stay out of its own bundle.
import { copyFileSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fingerprint } from "./fingerprint.mjs";
import { ROOT } from "./places.mjs";

export const READERS_FOLDER = "public/readers";

const { resolve } = createRequire(import.meta.url);

/** @returns {string[]} */
function textFiles() {
  const fromTesseract = createRequire(resolve("tesseract.js"));
  const core = ["js", "wasm"].map((type) => `tesseract.js-core/tesseract-core-simd-lstm.${type}`);
  const languages = ["eng", "por"].map(
    (code) => `@tesseract.js-data/${code}/4.0.0_best_int/${code}.traineddata.gz`,
  );
  return [
    ...["tesseract.js/dist/worker.min.js", ...languages].map((file) => resolve(file)),
    ...core.map((file) => fromTesseract.resolve(file)),
  ];
}

/**
 * Names a reader's folder after its content, so that a browser may keep its files for good.
 * @param {string} name
 * @param {string[]} sources
 * @returns {{ folder: string, sizes: Record<string, number> }}
 */
function publish(name, sources) {
  const draft = path.join(ROOT, READERS_FOLDER, name);
  mkdirSync(draft, { recursive: true });
  for (const source of sources) copyFileSync(source, path.join(draft, path.basename(source)));
  const files = readdirSync(draft).sort();
  const sizes = files.map((file) => [file, statSync(path.join(draft, file)).size]);
  const folder = `${name}-${fingerprint(files, draft)}`;
  renameSync(draft, path.join(draft, "..", folder));
  return { folder: `/readers/${folder}`, sizes: Object.fromEntries(sizes) };
}

/** @returns {Promise<void>} */
export async function publishReaders() {
  const { build } = await import("esbuild");
  rmSync(path.join(ROOT, READERS_FOLDER), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: ["lib/scanning/worker/barcodes.ts"],
    outfile: `${READERS_FOLDER}/barcodes/worker.js`,
    bundle: true,
    minify: true,
    target: "es2022",
    logLevel: "silent",
  });
  const index = {
    barcodes: publish("barcodes", [resolve("zxing-wasm/reader/zxing_reader.wasm")]),
    text: publish("text", textFiles()),
  };
  writeFileSync(path.join(ROOT, READERS_FOLDER, "index.json"), JSON.stringify(index));
}
