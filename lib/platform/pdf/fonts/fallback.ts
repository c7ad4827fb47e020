import { covers, type Face, findFace } from "./face";
import { BY_SCRIPT, EAST_ASIAN, EMOJI, EUROPEAN, type Family, HOUSE } from "./families";
import { JAPANESE, KOREAN, MATHS } from "./families";

/** A grapheme, or a part of one, with the face that draws it. Null where no font has it. */
export interface Faced {
  text: string;
  start: number;
  face: Face | null;
}

const GRAPHEMES = new Intl.Segmenter("en", { granularity: "grapheme" });
const KANA = /[\p{Script=Hiragana}\p{Script=Katakana}]/u;
const HANGUL = /\p{Script=Hangul}/u;
const HAN = /\p{Script=Han}/gu;
const EUROPEAN_LETTER = /^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/u;
const PICTURE = /\p{Emoji_Presentation}|\p{Emoji}\uFE0F/u;
/** Signs that several scripts share, as the danda or the tatweel. */
const SHARED_SIGN = /^(?![\0-\xFF])[\p{Script=Common}\p{Script=Inherited}]/u;

async function hasAll(family: Family, graphemes: string[], bold: boolean): Promise<boolean> {
  for (const grapheme of new Set(graphemes)) {
    if (!(await findFace([family], grapheme, bold))) return false;
  }
  return true;
}

/** A name must not change its typeface in the middle, as "Nguyễn" would at its fifth letter. */
async function europeanOrder(graphemes: string[], bold: boolean): Promise<Family[]> {
  const latin = graphemes.filter((grapheme) => /^\p{Script=Latin}/u.test(grapheme));
  const hasOthers = graphemes.some((one) => /^(?![μΩ])[\p{sc=Greek}\p{sc=Cyrillic}]/u.test(one));
  return !hasOthers && (await hasAll(HOUSE, latin, bold)) ? [HOUSE, EUROPEAN] : [EUROPEAN, HOUSE];
}

/** Han characters differ by country. Kana or Hangul tell which; else, the font that has all. */
async function eastAsianOrder(text: string, bold: boolean): Promise<Family[]> {
  if (KANA.test(text)) return [JAPANESE, ...EAST_ASIAN];
  if (HANGUL.test(text)) return [KOREAN, ...EAST_ASIAN];
  for (const family of EAST_ASIAN) {
    if (await hasAll(family, text.match(HAN) ?? [], bold)) return [family, ...EAST_ASIAN];
  }
  return EAST_ASIAN;
}

/** Chooses a face for each grapheme, so that a mark is drawn by the font of its letter. */
export async function chooseFaces(text: string, bold: boolean): Promise<Faced[]> {
  const graphemes = Array.from(GRAPHEMES.segment(text), ({ segment }) => segment);
  const european = await europeanOrder(graphemes, bold);
  const eastAsian = await eastAsianOrder(text, bold);
  const all = [...european, ...eastAsian, ...BY_SCRIPT.map(({ family }) => family), MATHS, EMOJI];
  const chosen: Faced[] = [];

  function ownFamilies(grapheme: string): Family[] {
    if (PICTURE.test(grapheme)) return [EMOJI];
    if (grapheme < "\x80" || EUROPEAN_LETTER.test(grapheme)) return [];
    return BY_SCRIPT.filter(({ letters }) => letters.test(grapheme)).map(({ family }) => family);
  }

  async function faceOf(grapheme: string): Promise<Face | null> {
    const before = chosen.at(-1)?.face;
    const follows = SHARED_SIGN.test(grapheme) && !PICTURE.test(grapheme);
    if (before && follows && covers(before, grapheme)) return before;
    return findFace([...ownFamilies(grapheme), ...all], grapheme, bold);
  }

  let start = 0;
  for (const grapheme of graphemes) {
    const whole = await faceOf(grapheme);
    // Where no font has the whole, each character is shown as far as it can be.
    for (const part of whole ? [grapheme] : grapheme) {
      chosen.push({ text: part, start, face: whole ?? (await faceOf(part)) });
      start += part.length;
    }
  }
  return chosen;
}
