import { useCallback, useEffect, useState } from "react";
import { type Failure, failureOf } from "@/lib/accounts/client/request";

export interface Remote<T> {
  /** The last that was read. It stays through a failure, so that no open form is lost. */
  value: T | null;
  failure: Failure | null;
  reload(): void;
}

/** Reads from the server, and again when `load` changes or the network returns. */
export function useRemote<T>(load: () => Promise<T>): Remote<T> {
  const [value, setValue] = useState<T | null>(null);
  const [failure, setFailure] = useState<Failure | null>(null);
  const [round, setRound] = useState(0);
  const reload = useCallback(() => setRound((count) => count + 1), []);

  useEffect(() => {
    let isLatest = true;
    load().then(
      (loaded) => {
        if (!isLatest) return;
        setValue(loaded);
        setFailure(null);
      },
      (error: unknown) => isLatest && setFailure(failureOf(error)),
    );
    addEventListener("online", reload);
    return () => {
      isLatest = false;
      removeEventListener("online", reload);
    };
  }, [load, reload, round]);

  return { value, failure, reload };
}
