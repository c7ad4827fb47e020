import { useState } from "react";
import { useRecord } from "@/components/record/context";
import { checkSize } from "@/lib/imports/decode";
import { type Reading, UnreadableFile } from "@/lib/imports/reading";
import type { FileFault } from "@/lib/imports/vocabulary";

export type Fault = FileFault | "unopened";

export type FileState =
  | { step: "choosing"; fault?: Fault }
  | { step: "reading"; fileName: string }
  | { step: "read"; fileName: string; reading: Reading };

interface FileReading {
  state: FileState;
  open(file: File): Promise<void>;
  reset(): void;
}

/** Reads a file on the device. Nothing is sent or stored. */
export function useFileReading(): FileReading {
  const { patient, today } = useRecord();
  const [state, setState] = useState<FileState>({ step: "choosing" });

  async function open(file: File): Promise<void> {
    setState({ step: "reading", fileName: file.name });
    try {
      checkSize(file.size);
      // The reader brings zod with it, so it is loaded only now.
      const { readFhir } = await import("@/lib/imports/on-device");
      const context = { routine: patient, today, timeZone: patient.timeZone };
      const reading = await readFhir(new Uint8Array(await file.arrayBuffer()), context);
      setState({ step: "read", fileName: file.name, reading });
    } catch (error) {
      setState({
        step: "choosing",
        fault: error instanceof UnreadableFile ? error.code : "unopened",
      });
    }
  }

  return { state, open, reset: () => setState({ step: "choosing" }) };
}
