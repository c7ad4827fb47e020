import { ScanFault } from "./fault";

export const MAX_PHOTO_MEGABYTES = 30;

/** Small print survives this, and a 50-megapixel photo no longer fills a phone's memory. */
const LONGEST_SIDE = 2400;

/** On white, since a transparent background would read as black. */
export function drawPicture(source: ImageBitmap | HTMLVideoElement): CanvasRenderingContext2D {
  const [width, height] =
    "videoWidth" in source
      ? [source.videoWidth, source.videoHeight]
      : [source.width, source.height];
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  const picture = canvas.getContext("2d", { willReadFrequently: true });
  if (!picture) throw new ScanFault("failed");
  picture.fillStyle = "white";
  picture.fillRect(0, 0, canvas.width, canvas.height);
  picture.imageSmoothingQuality = "high";
  picture.drawImage(source, 0, 0, canvas.width, canvas.height);
  return picture;
}

/** Turned upright as the camera noted. */
export async function openPhoto(file: Blob): Promise<CanvasRenderingContext2D> {
  if (file.size > MAX_PHOTO_MEGABYTES * 1024 * 1024) throw new ScanFault("tooLarge");
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new ScanFault("notAPicture");
  });
  try {
    return drawPicture(bitmap);
  } finally {
    bitmap.close();
  }
}
