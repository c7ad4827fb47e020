import { PDF_TYPE } from "@/lib/platform/pdf/vocabulary";

export type PdfFault = "offline" | "unsent" | "signedOut" | "tooOften" | "failed";

const PATIENCE_MS = 120_000;

/** Fetches a PDF from beneath `/api/v1`. Never throws. */
export async function fetchPdf(path: string, name: string): Promise<File | PdfFault> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    const response = await fetch(`/api/v1${path}`, { signal });
    if (response.status === 401) return "signedOut";
    if (response.status === 429) return "tooOften";
    // The sign-in page of a hotel's network must not be saved as a report.
    if (!response.ok || response.headers.get("content-type") !== PDF_TYPE) return "failed";
    return new File([await response.blob()], name, { type: PDF_TYPE });
  } catch {
    return signal.aborted ? "failed" : "offline";
  }
}
