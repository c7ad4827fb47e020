import type { Code } from "../pack";
import { openBarcodeReader } from "./barcodes";
import type { Watch } from "./download";
import { ScanFault } from "./fault";
import { drawPicture } from "./picture";

const BETWEEN_FRAMES_MS = 120;

/** A DataMatrix on a medicine's box is a few millimetres wide, and needs the pixels. */
const WISH = { width: { ideal: 1920 }, height: { ideal: 1080 } };

type Facing = "environment" | "user";

async function openCamera(signal: AbortSignal, facingMode: Facing): Promise<MediaStream> {
  // Browsers hide the camera from a page that is not served over HTTPS.
  if (!navigator.mediaDevices) throw new ScanFault("noCamera");
  const stream = await navigator.mediaDevices
    .getUserMedia({ video: { ...WISH, facingMode } })
    .catch((error: Error) => {
      throw new ScanFault(error.name === "NotAllowedError" ? "cameraRefused" : "noCamera");
    });
  const stop = (): void => stream.getTracks().forEach((track) => track.stop());
  if (signal.aborted) stop();
  signal.throwIfAborted();
  signal.addEventListener("abort", stop);
  return stream;
}

/** Shows the camera in `video`, and reads its frames until `takes` is content or the signal aborts. */
export async function watchCamera(
  video: HTMLVideoElement,
  watch: Watch,
  takes: (codes: Code[]) => boolean,
  facing: Facing = "environment",
): Promise<void> {
  const { signal, onProgress } = watch;
  const stream = await openCamera(signal, facing);
  const read = await openBarcodeReader(watch);
  video.srcObject = stream;
  onProgress({ stage: "watching", done: 0 });
  await video.play();
  while (!signal.aborted) {
    if (!stream.active) throw new ScanFault("noCamera");
    const codes = video.videoWidth > 0 ? await read(drawPicture(video)) : [];
    if (!signal.aborted && takes(codes)) return;
    await new Promise((resolve) => setTimeout(resolve, BETWEEN_FRAMES_MS));
  }
}
