import type { Worker } from "tesseract.js";
import { downloadReader, type Watch } from "./download";
import { ScanFault } from "./fault";
import { turned } from "./picture";

export const LABEL_LANGUAGES = ["eng", "por"] as const;
export type LabelLanguage = (typeof LABEL_LANGUAGES)[number];

/** A phone held flat over a table cannot tell which way is up, and the reader mends only a slight tilt. */
const TURNS = [0, 90, 270, 12, -12, 180];

/** Out of 100. Print that is read the wrong way up stays well below this. */
const SURE_ENOUGH = 70;

/** Thresholds each region by itself. One threshold for all would silently drop what lies in shadow. */
const SAUVOLA = "2";

async function bestReading(worker: Worker, canvas: HTMLCanvasElement): Promise<string> {
  let best = { text: "", confidence: 0 };
  for (const degrees of TURNS) {
    const { data } = await worker.recognize(turned(canvas, degrees), { rotateAuto: true });
    if (/\p{L}{3}/u.test(data.text) && data.confidence > best.confidence) best = data;
    if (best.confidence >= SURE_ENOUGH) break;
  }
  return best.text.replace(/\n{2,}/g, "\n").trim();
}

/** The text in a picture, or "" if it has none. Nothing of it leaves the device. */
export async function readText(
  { canvas }: CanvasRenderingContext2D,
  language: LabelLanguage,
  watch: Watch,
): Promise<string> {
  const { signal, onProgress } = watch;
  const isNeeded = (file: string): boolean =>
    !file.includes(".traineddata") || file.startsWith(language);
  const folder = location.origin + (await downloadReader("text", watch, isNeeded));
  const { createWorker, OEM, PSM } = (await import("tesseract.js")).default;
  signal.throwIfAborted();
  onProgress({ stage: "reading", done: 0 });

  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new ScanFault("failed"));
    signal.addEventListener("abort", () => reject(signal.reason));
    // Each path is given, since the library's own point to a CDN.
    const starting = createWorker(language, OEM.LSTM_ONLY, {
      workerPath: `${folder}/worker.min.js`,
      corePath: `${folder}/tesseract-core-simd-lstm.js`,
      langPath: folder,
      workerBlobURL: false,
      cacheMethod: "none",
      errorHandler: fail,
      logger: ({ status, progress }) =>
        status === "recognizing text" && onProgress({ stage: "reading", done: progress }),
    });
    starting
      .then(async (worker) => {
        signal.addEventListener("abort", () => void worker.terminate());
        try {
          signal.throwIfAborted();
          // One column of mixed sizes keeps a prescription's lines whole and in their order.
          await worker.setParameters({
            tessedit_pageseg_mode: PSM.SINGLE_COLUMN,
            thresholding_method: SAUVOLA,
          });
          resolve(await bestReading(worker, canvas));
        } finally {
          await worker.terminate();
        }
      })
      .catch(fail);
  });
}
