import { ScanFault } from "./fault";

export const MAX_PHOTO_MEGABYTES = 30;

/** Small print survives this, and a 50-megapixel photo no longer fills a phone's memory. */
const LONGEST_SIDE = 2400;

/** White, since a transparent background would read as black. */
function blankPicture(width: number, height: number): CanvasRenderingContext2D {
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(width);
  canvas.height = Math.round(height);
  const picture = canvas.getContext("2d", { willReadFrequently: true });
  if (!picture) throw new ScanFault("failed");
  picture.fillStyle = "white";
  picture.fillRect(0, 0, canvas.width, canvas.height);
  picture.imageSmoothingQuality = "high";
  return picture;
}

export function drawPicture(source: ImageBitmap | HTMLVideoElement): CanvasRenderingContext2D {
  const [width, height] =
    "videoWidth" in source
      ? [source.videoWidth, source.videoHeight]
      : [source.width, source.height];
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const picture = blankPicture(Math.ceil(width * scale), Math.ceil(height * scale));
  picture.drawImage(source, 0, 0, picture.canvas.width, picture.canvas.height);
  return picture;
}

/** Clockwise, on a canvas that is large enough to lose no corner. */
export function turned(canvas: HTMLCanvasElement, degrees: number): HTMLCanvasElement {
  if (degrees === 0) return canvas;
  const { width, height } = canvas;
  const angle = (degrees * Math.PI) / 180;
  const [sine, cosine] = [Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle))];
  const picture = blankPicture(width * cosine + height * sine, width * sine + height * cosine);
  picture.translate(picture.canvas.width / 2, picture.canvas.height / 2);
  picture.rotate(angle);
  picture.drawImage(canvas, -width / 2, -height / 2);
  return picture.canvas;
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
