import { Buffer as GlyphBuffer, Direction, shape } from "harfbuzzjs";
import { type Face, findFace } from "../fonts/face";
import { chooseFaces } from "../fonts/fallback";
import { HOUSE } from "../fonts/families";
import { levelsOf } from "./bidi";
import { type Cluster, missingCluster } from "./cluster";

/** Text in one face and one direction. */
interface Run {
  text: string;
  start: number;
  level: number;
  face: Face | null;
}

/** Far more than any word has in one syllable. It bounds the size of a glyph in the file. */
const MAX_GLYPHS_IN_CLUSTER = 24;
/** Where a pile of marks stops growing, in thousandths of an em. */
const MAX_OFFSET = 2500;

const buffer = new GlyphBuffer();

function shapeRun(run: Run, face: Face): Cluster[] {
  const isRightToLeft = run.level % 2 === 1;
  buffer.reset();
  buffer.addText(run.text);
  buffer.setDirection(isRightToLeft ? Direction.RTL : Direction.LTR);
  buffer.guessSegmentProperties();
  shape(face.font, buffer);

  const clusters: Cluster[] = [];
  for (const shaped of buffer.getGlyphInfosAndPositions()) {
    const { codepoint: glyph, xAdvance = 0, xOffset = 0, yOffset = 0 } = shaped;
    const start = run.start + shaped.cluster;
    let cluster = clusters.at(-1);
    if (cluster?.start !== start || cluster.glyphs.length === MAX_GLYPHS_IN_CLUSTER) {
      cluster = { text: "", start, level: run.level, advance: 0, glyphs: [], isMissing: false };
      clusters.push(cluster);
    }
    const y = Math.max(-MAX_OFFSET, Math.min(MAX_OFFSET, yOffset));
    cluster.glyphs.push({ face, glyph, x: cluster.advance + xOffset, y, scale: 1 });
    cluster.advance += xAdvance;
  }
  if (isRightToLeft) clusters.reverse();
  return clusters.map((cluster, index) => {
    const end = clusters[index + 1]?.start ?? Infinity;
    return { ...cluster, text: run.text.slice(cluster.start - run.start, end - run.start) };
  });
}

async function runsOf(text: string, bold: boolean, levels: Uint8Array): Promise<Run[]> {
  const runs: Run[] = [];
  for (const piece of await chooseFaces(text, bold)) {
    const level = levels[piece.start] ?? 0;
    const last = runs.at(-1);
    if (last?.face && last.face === piece.face && last.level === level) last.text += piece.text;
    else runs.push({ ...piece, level });
  }
  return runs;
}

export interface Shaped {
  /** In the order of the text. */
  clusters: Cluster[];
  isRightToLeft: boolean;
}

/** Turns a paragraph into glyphs, with HarfBuzz: the shaper of Chromium and Firefox. */
export async function shapeParagraph(text: string, bold: boolean): Promise<Shaped> {
  const { levels, isRightToLeft } = levelsOf(text);
  const digits = await findFace([HOUSE], "0", true);
  if (!digits) throw new Error(`${HOUSE.package} has no digits`);
  const clusters = (await runsOf(text, bold, levels)).flatMap(({ face, ...run }) =>
    face ? shapeRun({ ...run, face }, face) : [missingCluster(run, digits)],
  );
  // The controls of direction have done their work, and must not end up in copied text.
  const isControl = ({ text: own }: Cluster): boolean => /^\p{Bidi_Control}+$/u.test(own);
  return { clusters: clusters.filter((cluster) => !isControl(cluster)), isRightToLeft };
}
