import type { Code } from "../pack";
import { downloadReader, type Watch } from "./download";
import { ScanFault } from "./fault";

export type BarcodeReader = (picture: CanvasRenderingContext2D) => Promise<Code[]>;

/** The part of the Shape Detection API that is used here. TypeScript has no types for it. */
interface DetectorClass {
  getSupportedFormats(): Promise<string[]>;
  new (options: { formats: string[] }): {
    detect(source: HTMLCanvasElement): Promise<{ rawValue: string; format: string }[]>;
  };
}

const NEEDED_FORMATS = ["ean_13", "ean_8", "upc_e", "data_matrix"];
const OTHER_FORMATS = ["upc_a", "qr_code", "code_128"];

async function browsersReader(): Promise<BarcodeReader | null> {
  const Detector = (globalThis as { BarcodeDetector?: DetectorClass }).BarcodeDetector;
  const supported = (await Detector?.getSupportedFormats().catch(() => null)) ?? [];
  if (!Detector || !NEEDED_FORMATS.every((format) => supported.includes(format))) return null;
  const formats = [...NEEDED_FORMATS, ...OTHER_FORMATS.filter((one) => supported.includes(one))];
  const detector = new Detector({ formats });
  return async ({ canvas }) =>
    (await detector.detect(canvas)).map(({ rawValue, format }) => ({
      text: rawValue,
      isUpcE: format === "upc_e",
    }));
}

async function ownReader(watch: Watch): Promise<BarcodeReader> {
  const worker = new Worker(`${await downloadReader("barcodes", watch)}/worker.js`);
  const ended = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new ScanFault("failed"));
    watch.signal.addEventListener("abort", () => reject(watch.signal.reason));
  });
  ended.catch(() => worker.terminate());
  return (picture) => {
    const pixels = picture.getImageData(0, 0, picture.canvas.width, picture.canvas.height);
    const { port1, port2 } = new MessageChannel();
    worker.postMessage(pixels, [port2, pixels.data.buffer]);
    const answer = new Promise<Code[]>((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<Code[]>) => resolve(data);
    });
    return Promise.race([answer, ended]).finally(() => port1.close());
  };
}

/** The browser's own detector needs no download. The reader lives until the signal aborts. */
export async function openBarcodeReader(watch: Watch): Promise<BarcodeReader> {
  const builtIn = await browsersReader();
  if (!builtIn) return ownReader(watch);
  // Some phones list the formats, and then lack the service that reads them.
  let standIn: Promise<BarcodeReader> | undefined;
  return (picture) =>
    builtIn(picture).catch(async () => (await (standIn ??= ownReader(watch)))(picture));
}
