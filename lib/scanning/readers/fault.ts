export type ScanFaultCode =
  "notLoaded" | "failed" | "notAPicture" | "tooLarge" | "noCamera" | "cameraRefused";

/** Screens translate `code`. */
export class ScanFault extends Error {
  constructor(readonly code: ScanFaultCode) {
    super(`The scan stopped: ${code}`);
    this.name = "ScanFault";
  }
}

export function faultCodeOf(error: unknown): ScanFaultCode {
  return error instanceof ScanFault ? error.code : "failed";
}
