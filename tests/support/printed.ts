import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import sharp from "sharp";
import { prepareZXingModule, writeBarcode } from "zxing-wasm/writer";

const { resolve } = createRequire(import.meta.url);
const FONT = resolve("@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf");
const MARGIN = { top: 90, right: 90, bottom: 90, left: 90, background: "white" };
const WRITER = resolve("zxing-wasm/writer/zxing_writer.wasm");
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
export async function barcodePhoto(format: "EAN13" | "DataMatrix" | "QRCode", text: string) {
  const options = format === "DataMatrix" ? "gs1" : "";
  const { image, error } = await writeBarcode(text, { format, options, scale: 8 });
  if (!image) throw new Error(error);
  const print = sharp(await image.arrayBuffer()).extend(MARGIN);
  return photographed(await print.toBuffer(), 4);
}

/** In a font from the packages, since a machine may have none. */
export async function labelPhoto(lines: string[], degrees: number) {
  const text = {
    text: lines.join("\n"),
    font: "Noto Sans 40",
    fontfile: FONT,
    spacing: 16,
    rgba: true,
  };
  return photographed(await sharp({ text }).extend(MARGIN).png().toBuffer(), degrees);
}
