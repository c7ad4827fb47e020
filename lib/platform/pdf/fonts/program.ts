import { create } from "fontkit";
import { Font, Glyph, Path, type PathCommand } from "opentype.js/dist/opentype.mjs";
import type { Cluster, Placed } from "../text/cluster";
import { EM } from "./face";

export const ASCENT = 900;
export const DESCENT = -250;

/** What one code of an embedded font stands for. */
export interface Sign {
  /** One character. Empty for the overflow of a cluster that was too large for one glyph. */
  character: string;
  width: number;
  /** The cluster whose ink it draws. Null for a blank that only carries its character. */
  draws: Cluster | null;
}

const POINTS: Record<string, string[]> = { M: [""], L: [""], Q: ["1", ""], C: ["1", "2", ""] };

function outlineOf({ face, glyph, x, y, scale }: Placed): PathCommand[] {
  return face.font.glyphToJson(glyph).map(({ type, values }) => {
    const coordinates = (POINTS[type] ?? []).flatMap((name, index) => [
      [`x${name}`, Math.round(x + (values[2 * index] ?? 0) * scale)],
      [`y${name}`, Math.round(y + (values[2 * index + 1] ?? 0) * scale)],
    ]);
    return { type, ...Object.fromEntries(coordinates) };
  });
}

/** A frame: two rectangles that run against each other. */
function boxOf(width: number): PathCommand[] {
  return [40, 80].flatMap((inset, index) => {
    const [left, right, bottom, top] = [inset, width - inset, inset - 150, 820 - inset];
    const corners = [
      { x: left, y: bottom },
      { x: left, y: top },
      { x: right, y: top },
      { x: right, y: bottom },
    ];
    if (index === 1) corners.reverse();
    return corners.map((corner, place) => ({ type: place === 0 ? "M" : "L", ...corner }));
  });
}

function glyphOf({ width, draws }: Sign, code: number): Glyph {
  const path = new Path();
  if (draws) path.commands = draws.glyphs.flatMap(outlineOf);
  if (draws?.isMissing) path.commands.push(...boxOf(draws.advance));
  const name = code === 0 ? ".notdef" : `g${code}`;
  return new Glyph({ name, unicode: code && 0xe000 + code, advanceWidth: width, path });
}

/** A CID-keyed CFF font whose glyph numbers are the signs' places in the list. */
export function fontProgram(signs: readonly Sign[]): Uint8Array {
  const names = { familyName: "Careloop", styleName: "Regular" };
  const metrics = { unitsPerEm: EM, ascender: ASCENT, descender: DESCENT };
  const font = new Font({ ...names, ...metrics, glyphs: signs.map(glyphOf) });
  const subset = create(Buffer.from(font.toArrayBuffer())).createSubset();
  for (const code of signs.keys()) subset.includeGlyph(code);
  return subset.encode();
}
