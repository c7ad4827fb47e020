import { existsSync } from "node:fs";
import path from "node:path";
import { ROOT } from "@/bin/places.mjs";

/**
 * The path of a file or folder in ../shared, which is not part of the project. Where it is absent
 * this prints a notice and returns undefined, for `describe.skipIf(!file)` or `test.skip(!file)`.
 */
export function sharedFile(name: string) {
  const file = path.join(ROOT, "..", "shared", name);
  if (existsSync(file)) return file;
  process.stderr.write(`Skipping the tests that read ../shared/${name}: it is not there.\n`);
  return undefined;
}
