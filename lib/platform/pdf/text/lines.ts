import { LineBreaker } from "linebreak";
import type { Cluster } from "./cluster";

const WORDS = new Intl.Segmenter("en", { granularity: "word" });
/** Scripts with no space between words, whose breaks take a dictionary. */
const UNSPACED = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]/u;

/** The places before which a line may end. */
function breaksOf(text: string): number[] {
  const breaks = Array.from(new LineBreaker(text), ({ position }) => position);
  if (!UNSPACED.test(text)) return breaks;
  for (const { index, isWordLike } of WORDS.segment(text)) {
    const isInside = UNSPACED.test(text.charAt(index - 1)) && UNSPACED.test(text.charAt(index));
    if (isWordLike && isInside) breaks.push(index);
  }
  return breaks;
}

function isSpace(cluster: Cluster | undefined): boolean {
  return cluster?.text === " ";
}

function trimmed(line: Cluster[]): Cluster[] {
  return line.slice(0, line.findLastIndex((cluster) => !isSpace(cluster)) + 1);
}

export function advanceOf(clusters: readonly Cluster[]): number {
  return clusters.reduce((sum, { advance }) => sum + advance, 0);
}

/** The width of the widest stretch with no place for a break. */
export function widestWordOf(text: string, clusters: readonly Cluster[]): number {
  const breaks = new Set(breaksOf(text));
  let [widest, used] = [0, 0];
  for (const cluster of clusters) {
    used += isSpace(cluster) ? 0 : cluster.advance;
    widest = Math.max(widest, used);
    if (breaks.has(cluster.start + cluster.text.length)) used = 0;
  }
  return widest;
}

/**
 * Fills lines up to a width, in thousandths of an em. A number stays with the word after it where
 * that fits, as in "500 mg", and a word that is too long for a line is cut between clusters.
 */
export function breakLines(text: string, clusters: Cluster[], width: number): Cluster[][] {
  if (advanceOf(clusters) <= width) return [trimmed(clusters)];
  const breaks = new Set(breaksOf(text));
  const lines: Cluster[][] = [];
  let [first, used, good, allowed] = [0, 0, 0, 0];

  for (const [index, cluster] of clusters.entries()) {
    const before = clusters[index - 1];
    // The controls of direction have no cluster, so a break may lie in a gap between two.
    const mayBreak = before && breaks.has(before.start + before.text.length);
    if (mayBreak || breaks.has(cluster.start)) {
      allowed = index;
      const partsAmount = /\d$/.test(clusters[index - 2]?.text ?? "") && isSpace(before);
      if (!partsAmount) good = index;
    }
    used += cluster.advance;
    while (used > width && index > first && !isSpace(cluster)) {
      const end = [good, allowed].find((place) => place > first) ?? index;
      lines.push(trimmed(clusters.slice(first, end)));
      first = end;
      used = advanceOf(clusters.slice(first, index + 1));
    }
  }
  return [...lines, trimmed(clusters.slice(first))];
}
