import { liveQuery } from "dexie";
import { useEffect, useState } from "react";

/**
 * The result of a query on the device's databases, kept fresh across tabs and the service worker.
 * Undefined until the first result. `query` must keep its identity between renders.
 */
export function useLive<T>(query: () => Promise<T>): T | undefined {
  const [state, setState] = useState<{ value?: T; error?: unknown }>({});
  useEffect(() => {
    const subscription = liveQuery(query).subscribe({
      next: (value) => setState({ value }),
      error: (error: unknown) => setState({ error }),
    });
    return () => subscription.unsubscribe();
  }, [query]);
  if (state.error) throw state.error;
  return state.value;
}
