import { Blob, Face as FontFile, Font, Variation } from "harfbuzzjs";
import decompress from "woff2-encoder/decompress";
import type { Family } from "./families";
import { readFromPackage, subsetsFor } from "./files";

/** Every face is scaled to this many units in an em, as PDF counts them. */
export const EM = 1000;

/** One font file at one weight. */
export interface Face {
  id: string;
  font: Font;
}

const files = new Map<string, Promise<FontFile>>();
const faces = new Map<string, Face>();

async function openFile(family: Family, file: string): Promise<FontFile> {
  const bytes = await readFromPackage(family, file);
  return new FontFile(new Blob(file.endsWith(".woff2") ? await decompress(bytes) : bytes));
}

async function openFace(family: Family, subset: string, bold: boolean): Promise<Face> {
  const file = family.file(subset, bold);
  const id = `${file} ${bold}`;
  const known = faces.get(id);
  if (known) return known;
  const opening = files.get(file) ?? openFile(family, file);
  files.set(file, opening);
  // A read that failed is tried again for the next document.
  opening.catch(() => files.delete(file));
  const font = new Font(await opening);
  font.setScale(EM, EM);
  font.setVariations([new Variation("wght", bold ? 700 : 400)]);
  const face = faces.get(id) ?? { id, font };
  faces.set(id, face);
  return face;
}

/** The characters that need a glyph. Joiners and variation selectors do not. */
function inked(text: string): number[] {
  const visible = text.replace(/\p{Default_Ignorable_Code_Point}/gu, "");
  return Array.from(visible, (character) => character.codePointAt(0) ?? 0);
}

/** HarfBuzz composes a letter and its marks by itself where the font has only the whole. */
export function covers({ font }: Face, grapheme: string): boolean {
  return [grapheme, grapheme.normalize("NFC")].some((form) =>
    inked(form).every((codePoint) => font.nominalGlyph(codePoint)),
  );
}

/** The first face of some families that has a whole grapheme. Files are opened on first use. */
export async function findFace(
  families: readonly Family[],
  grapheme: string,
  bold: boolean,
): Promise<Face | null> {
  const bases = new Set([...inked(grapheme).slice(0, 1), inked(grapheme.normalize("NFC"))[0]]);
  for (const family of families) {
    for (const base of bases) {
      for (const subset of await subsetsFor(family, base ?? 0x20)) {
        const face = await openFace(family, subset, bold);
        if (covers(face, grapheme)) return face;
      }
    }
  }
  return null;
}
