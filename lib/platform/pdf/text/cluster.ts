import { EM, type Face } from "../fonts/face";

/** A glyph, placed from its cluster's origin in thousandths of an em, with y upwards. */
export interface Placed {
  face: Face;
  glyph: number;
  x: number;
  y: number;
  scale: number;
}

/** The least that can be drawn or broken off: a letter with its marks, or a conjunct. */
export interface Cluster {
  text: string;
  /** Its place in the paragraph, in UTF-16 units. */
  start: number;
  level: number;
  advance: number;
  glyphs: Placed[];
  /** No font has it, so it is drawn as a box around its number. */
  isMissing: boolean;
}

const DIGIT = { scale: 0.38, width: 250, rows: [380, 20] };
const BOX_PADDING = 140;

/** Shows a character's number in Unicode, in two rows, so that a reader can still look it up. */
export function missingCluster(
  place: Pick<Cluster, "text" | "start" | "level">,
  face: Face,
): Cluster {
  const hex = (place.text.codePointAt(0) ?? 0).toString(16).toUpperCase();
  const columns = hex.length > 4 ? 3 : 2;
  const glyphs = Array.from(hex.padStart(columns * 2, "0"), (digit, index) => ({
    face,
    glyph: face.font.nominalGlyph(digit.charCodeAt(0)) ?? 0,
    x: BOX_PADDING + (index % columns) * DIGIT.width,
    y: DIGIT.rows[Math.floor(index / columns)] ?? 0,
    scale: DIGIT.scale,
  }));
  return { ...place, glyphs, advance: columns * DIGIT.width + 2 * BOX_PADDING, isMissing: true };
}

/** How far the ink of some clusters reaches above and below the baseline, in ems. */
export function inkOf(clusters: readonly Cluster[]): { above: number; below: number } {
  const ink = { above: 0, below: 0 };
  for (const { face, glyph, y, scale } of clusters.flatMap(({ glyphs }) => glyphs)) {
    const { yBearing = 0, height = 0 } = face.font.glyphExtents(glyph) ?? {};
    ink.above = Math.max(ink.above, (y + yBearing * scale) / EM);
    ink.below = Math.max(ink.below, -(y + (yBearing + height) * scale) / EM);
  }
  return ink;
}
