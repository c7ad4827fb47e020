// A font's own glyphs cannot carry text: one glyph may stand for several characters, several for
// one, and Indic vowels are drawn before the letter that they follow. So each document gets fonts
// of its own, with one code for each character. A cluster's first code draws all of its ink.
import { setImmediate } from "node:timers/promises";
import { embedFont, hexOf } from "../fonts/embed";
import type { Sign } from "../fonts/program";
import type { Cluster } from "./cluster";

/** A font is built in one go, so a full one gives way to the next. */
const SIGNS_IN_FONT = 300;
/** Some readers take these to have no width, and others need a little to keep their order. */
const ZERO_WIDTH = /[\p{Mn}\p{Cf}]/u;
const MARK_WIDTH = 2;

interface OwnFont {
  name: string;
  reference: PDFKit.PDFKitReference;
  signs: Sign[];
  /** For each cluster so far, its codes and their width. */
  spellings: Map<string, { codes: string; width: number }>;
}

function keyOf({ text, level, glyphs, advance }: Cluster): string {
  const ink = glyphs.flatMap(({ face, glyph, x, y }) => [face.id, glyph, x, y]);
  // Kerning after a mark would put the next letter before it, for readers that sort by place.
  return [text, level % 2, ZERO_WIDTH.test(text) && advance, ...ink].join(" ");
}

/** From left to right: readers turn a right-to-left script back by themselves. */
function signsOf(cluster: Cluster): Sign[] {
  const characters = cluster.text ? [...cluster.text] : [""];
  if (cluster.level % 2 === 1) characters.reverse();
  const marks = characters.filter((character) => ZERO_WIDTH.test(character)).length;
  const share = (cluster.advance - marks * MARK_WIDTH) / (characters.length - marks);
  return characters.map((character, index) => ({
    character,
    width: ZERO_WIDTH.test(character) ? MARK_WIDTH : Math.max(0, Math.floor(share)),
    draws: index === 0 ? cluster : null,
  }));
}

/** A mark at the left edge of right-to-left text would be copied to the wrong end of it. */
function anchored(cluster: Cluster, left?: Cluster): Cluster {
  const isAtEdge = cluster.level % 2 === 1 && (!left || left.level < cluster.level);
  const needsAnchor = isAtEdge && /\p{Mn}$/u.test(cluster.text);
  return needsAnchor ? { ...cluster, text: `${cluster.text}\u200F` } : cluster;
}

function spell(font: OwnFont, cluster: Cluster): string {
  const key = keyOf(cluster);
  let spelling = font.spellings.get(key);
  if (!spelling) {
    const signs = signsOf(cluster);
    const codes = signs.map((sign) => hexOf(font.signs.push(sign) - 1)).join("");
    spelling = { codes, width: signs.reduce((sum, { width }) => sum + width, 0) };
    font.spellings.set(key, spelling);
  }
  const kerning = spelling.width - cluster.advance;
  return kerning === 0 ? spelling.codes : `${spelling.codes}> ${kerning} <`;
}

/** Writes shaped lines onto pages. */
export class Pen {
  private readonly fonts: OwnFont[] = [];

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  private fontWithRoom(): OwnFont {
    const last = this.fonts.at(-1);
    if (last && last.signs.length < SIGNS_IN_FONT) return last;
    const font: OwnFont = {
      name: `T${this.fonts.length}`,
      reference: this.pdf.ref({}),
      signs: [{ character: "\uFFFD", width: 0, draws: null }],
      spellings: new Map(),
    };
    this.fonts.push(font);
    return font;
  }

  /** `line` runs from left to right, and `y` is its baseline. */
  write(line: readonly Cluster[], size: number, x: number, y: number): void {
    if (line.length === 0) return;
    const clusters = line.map((cluster, index) => anchored(cluster, line[index - 1]));
    const keys = clusters.map(keyOf);
    const font =
      this.fonts.find(({ spellings }) => keys.every((key) => spellings.has(key))) ??
      this.fontWithRoom();
    const codes = clusters.map((cluster) => spell(font, cluster)).join("");
    this.pdf.page.fonts[font.name] = font.reference;
    // pdfkit turns the page over so that y runs downwards, which the text must undo.
    const matrix = `1 0 0 -1 ${x.toFixed(2)} ${y.toFixed(2)} Tm`;
    this.pdf.addContent(`BT /${font.name} ${size} Tf ${matrix} [<${codes}>] TJ ET`);
  }

  async embedFonts(): Promise<void> {
    for (const { reference, signs } of this.fonts) {
      await setImmediate();
      embedFont(this.pdf, reference, signs);
    }
  }
}
