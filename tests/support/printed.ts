import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Page } from "@playwright/test";
import sharp from "sharp";
import { prepareZXingModule, writeBarcode } from "zxing-wasm/writer";

const WRITER = createRequire(import.meta.url).resolve("zxing-wasm/writer/zxing_writer.wasm");
prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(readFileSync(WRITER)).buffer } });

/** As a hand holds a phone: a little askew, a little blurred, on a grey table. */
async function photographed(print: Buffer, degrees: number) {
  const background = "#c8c4bc";
  const askew = sharp(print).flatten({ background: "white" }).rotate(degrees, { background });
  const buffer = await sharp(await askew.toBuffer())
    .resize(1280, 960, { fit: "contain", background })
    .blur(0.8)
    .jpeg({ quality: 70 })
    .toBuffer();
  return { name: "photo.jpg", mimeType: "image/jpeg", buffer };
}

/** A DataMatrix takes GS1's bracketed text, and is written with its separators. */
export async function barcodePhoto(format: "EAN13" | "DataMatrix", text: string) {
  const options = format === "DataMatrix" ? "gs1" : "";
  const { image, error } = await writeBarcode(text, { format, options, scale: 8 });
  if (!image) throw new Error(error);
  const margin = { top: 90, right: 90, bottom: 90, left: 90, background: "white" };
  const print = sharp(await image.arrayBuffer()).extend(margin);
  return photographed(await print.toBuffer(), 4);
}

/** Printed by the browser in the app's own font, since a machine may have no other. */
export async function labelPhoto(page: Page, lines: string[], degrees: number) {
  const png = await page.evaluate((lines) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1200, height: 660 });
    const pen = canvas.getContext("2d");
    pen.font = `40px ${getComputedStyle(document.body).fontFamily}`;
    lines.forEach((line, index) => pen.fillText(line, 60, 100 + index * 70));
    return canvas.toDataURL().split(",")[1];
  }, lines);
  return photographed(Buffer.from(png, "base64"), degrees);
}
