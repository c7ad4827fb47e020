import { createHash } from "node:crypto";
import { ASCENT, DESCENT, fontProgram, type Sign } from "./program";

type Reference = PDFKit.PDFKitReference;

/** PDF allows no more entries in one block of a character map. */
const BLOCK = 100;
const SYMBOLIC = 4;

export function hexOf(code: number): string {
  return code.toString(16).padStart(4, "0");
}

/** Tells a reader which character each code stands for, so that text can be copied and found. */
function characterMap(signs: readonly Sign[]): string {
  const entries = signs.map(({ character }, code) => {
    const units = Buffer.from(character || "\u200B", "utf16le").swap16();
    return `<${hexOf(code)}> <${units.toString("hex")}>`;
  });
  const blocks = Array.from({ length: Math.ceil(entries.length / BLOCK) }, (_, index) => {
    const block = entries.slice(index * BLOCK, (index + 1) * BLOCK);
    return `${block.length} beginbfchar\n${block.join("\n")}\nendbfchar`;
  });
  return [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
    ...blocks,
    "endcmap CMapName currentdict /CMap defineresource pop end end",
  ].join("\n");
}

/** Writes a font into the file, under the reference that the pages already point to. */
export function embedFont(pdf: PDFKit.PDFDocument, font: Reference, signs: readonly Sign[]): void {
  function add(data: object, stream?: Uint8Array): Reference {
    const reference = pdf.ref(data);
    reference.end(stream);
    return reference;
  }
  const program = fontProgram(signs);
  // Six capitals mark a subset. They differ by content, so that files can be merged.
  const digest = createHash("sha256").update(program).digest().subarray(0, 6);
  const name = `${String.fromCharCode(...digest.map((byte) => 65 + (byte % 26)))}+Careloop`;
  const descriptor = add({
    ...{ Type: "FontDescriptor", FontName: name, Flags: SYMBOLIC, ItalicAngle: 0, StemV: 80 },
    ...{ Ascent: ASCENT, Descent: DESCENT, CapHeight: 700, FontBBox: [-1000, -1200, 4000, 1800] },
    FontFile3: add({ Subtype: "CIDFontType0C" }, program),
  });
  const glyphs = add({
    ...{ Type: "Font", Subtype: "CIDFontType0", BaseFont: name, FontDescriptor: descriptor },
    // To pdfkit, a plain string is a name and a String object is text.
    CIDSystemInfo: { Registry: Object("Adobe"), Ordering: Object("Identity"), Supplement: 0 },
    W: [0, signs.map(({ width }) => width)],
  });
  Object.assign(font.data, {
    ...{ Type: "Font", Subtype: "Type0", BaseFont: name, Encoding: "Identity-H" },
    DescendantFonts: [glyphs],
    ToUnicode: add({}, Buffer.from(characterMap(signs))),
  });
  font.end(undefined);
}
