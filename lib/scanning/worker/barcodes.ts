import { prepareZXingModule, readBarcodes, type ReaderOptions } from "zxing-wasm/reader";
import type { Code } from "../pack";

// Runs as a worker, so that the camera's picture never stutters and no page has to allow wasm.

// The library would fetch its wasm from a CDN. Ours lies beside this script.
prepareZXingModule({
  overrides: { locateFile: (file: string) => new URL(file, location.href).href },
});

const OPTIONS: ReaderOptions = {
  formats: ["EAN13", "EAN8", "UPCA", "UPCE", "DataMatrix", "QRCode", "Code128"],
  // Keeps the separators, which the default would turn into brackets that a batch may hold too.
  textMode: "Plain",
  maxNumberOfSymbols: 4,
};

async function codesIn(picture: ImageData): Promise<Code[]> {
  const found = await readBarcodes(picture, OPTIONS);
  return found.map(({ text, format }) => ({ text, isUpcE: format === "UPCE" }));
}

addEventListener("message", ({ data, ports: [reply] }: MessageEvent<ImageData>) => {
  codesIn(data).then((codes) => reply?.postMessage(codes), reportError);
});
