import { getDocumentProxy } from "unpdf";

export interface Piece {
  str: string;
  x: number;
  /** From the top of the page. */
  y: number;
  width: number;
}

/** Reads a PDF as Firefox does, with pdf.js. `text` has single spaces for all breaks. */
export async function readPdf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const pages: { text: string; pieces: Piece[]; width: number; height: number }[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const { items } = await page.getTextContent({ disableNormalization: true });
    const own = items.filter((item) => "str" in item);
    const text = own.map(({ str, hasEOL }) => (hasEOL ? `${str} ` : str)).join("");
    const pieces = own
      .filter(({ str }) => str.trim())
      .map(({ str, transform, width }) => ({
        str,
        width,
        x: transform[4],
        y: height - transform[5],
      }));
    pages.push({ text: text.replace(/\s+/g, " "), pieces, width, height });
  }
  const { info } = await pdf.getMetadata();
  await pdf.destroy();
  return { pages, info, text: pages.map(({ text }) => text).join(" ") };
}
