import { useState, useSyncExternalStore } from "react";
import { type Failure, failureOf } from "@/lib/accounts/client/request";

export interface Task {
  /** False in the server's HTML, where no handler is attached yet. */
  ready: boolean;
  busy: boolean;
  failure: Failure | null;
  run(work: () => Promise<unknown>): Promise<void>;
}

const never = () => () => undefined;

/** Runs one request at a time, and keeps why it failed. */
export function useTask(): Task {
  const ready = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<Failure | null>(null);

  async function run(work: () => Promise<unknown>): Promise<void> {
    if (busy) return;
    setBusy(true);
    setFailure(null);
    await work().catch((error: unknown) => setFailure(failureOf(error)));
    setBusy(false);
  }

  return { ready, busy, failure, run };
}
