import { readFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Family } from "./families";

/** One of a family's files, and the characters that it is meant for. */
interface Subset {
  name: string;
  ranges: [first: number, last: number][];
}

// Imported as usual, webpack would take `createRequire` over and try to bundle the fonts.
const { resolve } = process.getBuiltinModule("node:module").createRequire(import.meta.url);

/** A bundle knows where it was built. The working directory helps once that folder has moved. */
export function readFromPackage({ package: name }: Family, file: string): Promise<Buffer> {
  const paths = [path.dirname(fileURLToPath(import.meta.url)), process.cwd()];
  return readFile(path.join(path.dirname(resolve(`${name}/package.json`, { paths })), file));
}

/** As CSS writes them: "U+0600-06FF,U+200C". */
function parseRanges(list: string): Subset["ranges"] {
  return list.split(",").map((range) => {
    const [first = "", last = first] = range.trim().slice(2).split("-");
    return [parseInt(first, 16), parseInt(last, 16)];
  });
}

async function readSubsets(family: Family): Promise<Subset[]> {
  const { subsets } = family;
  if (!subsets) return [{ name: "", ranges: [[0, 0x10ffff]] }];
  const listed: Record<string, string> = JSON.parse(
    String(await readFromPackage(family, "unicode.json")),
  );
  return Object.entries(listed)
    .map(([key, list]) => ({ name: key.replace(/[[\]]/g, ""), ranges: parseRanges(list) }))
    .filter(({ name }) => subsets.test(name));
}

const known = new Map<Family, Subset[]>();

/** The subsets that may hold a character. No font is opened to find out. */
export async function subsetsFor(family: Family, codePoint: number): Promise<string[]> {
  const subsets = known.get(family) ?? (await readSubsets(family));
  known.set(family, subsets);
  return subsets
    .filter(({ ranges }) => ranges.some(([first, last]) => first <= codePoint && codePoint <= last))
    .map(({ name }) => name);
}
