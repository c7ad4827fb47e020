import sharp from "sharp";

export const LEAFLET = new TextEncoder().encode("%PDF-1.4\n%%EOF\n");

export async function smallPicture() {
  const create = { width: 8, height: 8, channels: 3, background: "teal" } as const;
  return new Uint8Array(await sharp({ create }).png().toBuffer());
}
