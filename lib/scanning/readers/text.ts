import { downloadReader, type Watch } from "./download";
import { ScanFault } from "./fault";

export const LABEL_LANGUAGES = ["eng", "por"] as const;
export type LabelLanguage = (typeof LABEL_LANGUAGES)[number];

/** The text in a picture. Nothing of it leaves the device. */
export async function readText(
  { canvas }: CanvasRenderingContext2D,
  language: LabelLanguage,
  watch: Watch,
): Promise<string> {
  const { signal, onProgress } = watch;
  const isNeeded = (file: string): boolean =>
    !file.includes(".traineddata") || file.startsWith(language);
  const folder = location.origin + (await downloadReader("text", watch, isNeeded));
  const { createWorker, OEM, PSM } = await import("tesseract.js");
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
          await worker.setParameters({ tessedit_pageseg_mode: PSM.SINGLE_COLUMN });
          resolve((await worker.recognize(canvas, { rotateAuto: true })).data.text);
        } finally {
          await worker.terminate();
        }
      })
      .catch(fail);
  });
}
