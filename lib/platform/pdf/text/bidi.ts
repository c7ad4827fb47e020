import bidiFactory from "bidi-js";

const bidi = bidiFactory();

/** Embeddings and overrides, which could turn a dose's digits round. */
const OVERRIDES = /[\u202A-\u202E]/g;
const ISOLATES = /[\u2066-\u2069]/g;

/** Wraps a person's own text, so that its direction cannot reorder the sentence around it. */
export function isolate(text: string): string {
  return `\u2068${text.replace(ISOLATES, "").replace(/\s+/g, " ")}\u2069`;
}

export function withoutOverrides(text: string): string {
  return text.replace(OVERRIDES, "");
}

const STAND_INS: Record<string, string> = {
  R: "\u05D0",
  AL: "\u0627",
  AN: "\u0660",
  EN: "0",
  NSM: "\u0300",
  BN: "\u200B",
  ON: "*",
};

/** The level of each UTF-16 unit: odd runs from right to left. */
export function levelsOf(text: string): { levels: Uint8Array; isRightToLeft: boolean } {
  // bidi-js reads UTF-16 units, and would take both halves of an Adlam letter for left to right.
  const plain = text.replace(/[\u{10000}-\u{10FFFF}]/gu, (character) =>
    (STAND_INS[bidi.getBidiCharTypeName(character)] ?? "a").repeat(2),
  );
  const { levels, paragraphs } = bidi.getEmbeddingLevels(plain, "auto");
  return { levels, isRightToLeft: paragraphs[0]?.level === 1 };
}

/** A line's pieces from left to right: rule L2 of the bidirectional algorithm. */
export function inVisualOrder<T extends { level: number }>(line: readonly T[], level = 0): T[] {
  const groups: T[][] = [];
  const isDeeper = (piece?: T): boolean => piece !== undefined && piece.level > level;
  for (const [index, piece] of line.entries()) {
    if (isDeeper(piece) && isDeeper(line[index - 1])) groups.at(-1)?.push(piece);
    else groups.push([piece]);
  }
  if (level % 2 === 1) groups.reverse();
  return groups.flatMap((group) => (isDeeper(group[0]) ? inVisualOrder(group, level + 1) : group));
}
