import sharp from "sharp";

export const PLACE = "Made-up Street 1";

/**
 * A JPEG as a phone writes it: lying on its side, with a note to turn it, and where it was taken.
 * Shown upright, it is `height` wide and its top half is red, the rest blue. Grain makes it large.
 */
export async function phonePhoto(width = 80, height = 60, grain = 0) {
  const noise = { type: "gaussian", mean: 128, sigma: grain } as const;
  const half = (background: string, left: number) => ({
    input: { create: { width: width / 2, height, channels: 4 as const, background } },
    left,
    top: 0,
  });
  return sharp({ create: { width, height, channels: 3, background: "grey", noise } })
    .composite([half("#ff0000b0", 0), half("#0000ffb0", width / 2)])
    .withMetadata({ orientation: 6 })
    .withExifMerge({
      IFD0: { ImageDescription: PLACE },
      IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1" },
    })
    .jpeg({ quality: 95 })
    .toBuffer();
}

/** What a person and a snooper would find in a picture. */
export async function examine(bytes: Buffer) {
  const { format, width, height, exif, xmp, iptc, orientation } = await sharp(bytes).metadata();
  const top = { left: 0, top: 0, width, height: Math.floor(height / 4) };
  const [red = 0, , blue = 0] = await sharp(bytes).extract(top).resize(1, 1).raw().toBuffer();
  const hasMetadata = Boolean(exif ?? xmp ?? iptc ?? orientation) || bytes.includes(PLACE);
  return { format, width, height, hasMetadata, isUpright: red > 2 * blue };
}

export const asBlob = (bytes: Buffer, type = "image/jpeg") =>
  new Blob([new Uint8Array(bytes)], { type });
