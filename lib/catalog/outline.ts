import type { Coded } from "./identity";
import type { Level } from "./vocabulary";

export interface Node extends Coded {
  id: string;
  level: Level;
}

export function isRange({ code }: Coded): boolean {
  return code.includes("-");
}

const firstOf = ({ code }: Coded): string => code.slice(0, 3);
const lastOf = (node: Coded): string => (isRange(node) ? node.code.slice(4) : firstOf(node));

function holds(range: Node, node: Node): boolean {
  return range.id !== node.id && firstOf(range) <= firstOf(node) && lastOf(node) <= lastOf(range);
}

function narrowestAround(node: Node, ranges: Node[]): string | null {
  let narrowest: Node | undefined;
  for (const range of ranges) {
    if (holds(range, node) && (!narrowest || holds(narrowest, range))) narrowest = range;
  }
  return narrowest?.id ?? null;
}

/** ICD-10-CM has codes, such as D49 and V00, just outside ICD-10's chapters. */
function chapterBeside(node: Node, ranges: Node[]): string | null {
  const chapters = ranges
    .filter(({ level, code }) => level === "chapter" && code.includes(node.code.charAt(0)))
    .sort((a, b) => Number(a.code > b.code) - Number(a.code < b.code));
  const before = chapters.findLast((chapter) => firstOf(chapter) <= firstOf(node));
  return (before ?? chapters[0])?.id ?? null;
}

/**
 * Finds each ICD entry's parent from the codes alone, so files can come in any order: the longest
 * code that starts its own in its system, or else the narrowest range around it.
 */
export function parentFinder(ranges: Node[], others: Node[]): (node: Node) => string | null {
  const ids = new Map(others.map(({ system, code, id }) => [system + code, id]));
  return (node) => {
    if (node.level === "chapter") return null;
    for (let length = isRange(node) ? 0 : node.code.length - 1; length >= 3; length--) {
      const id = ids.get(node.system + node.code.slice(0, length));
      if (id) return id;
    }
    return narrowestAround(node, ranges) ?? chapterBeside(node, ranges);
  };
}
