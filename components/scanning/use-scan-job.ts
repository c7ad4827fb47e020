import { useCallback, useEffect, useRef, useState } from "react";
import type { Progress, Watch } from "@/lib/scanning/readers/download";
import { faultCodeOf, type ScanFaultCode } from "@/lib/scanning/readers/fault";

export interface ScanJob {
  /** Null while nothing runs. */
  progress: Progress | null;
  fault: ScanFaultCode | null;
  /** Stops the work before it, if any. */
  run(work: (watch: Watch) => Promise<void>): void;
  cancel(): void;
}

/** One piece of scanning at a time, which ends with its screen. */
export function useScanJob(): ScanJob {
  const [progress, setProgress] = useState<Progress | null>(null);
  const [fault, setFault] = useState<ScanFaultCode | null>(null);
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  const cancel = useCallback(() => {
    running.current?.abort();
    setProgress(null);
    setFault(null);
  }, []);

  const run = useCallback(
    (work: (watch: Watch) => Promise<void>) => {
      cancel();
      const controller = (running.current = new AbortController());
      const { signal } = controller;
      setProgress({ stage: "reading", done: 0 });
      void work({ signal, onProgress: (next) => signal.aborted || setProgress(next) })
        .catch((error: unknown) => signal.aborted || setFault(faultCodeOf(error)))
        .finally(() => {
          if (!signal.aborted) setProgress(null);
          controller.abort();
        });
    },
    [cancel],
  );

  return { progress, fault, run, cancel };
}
