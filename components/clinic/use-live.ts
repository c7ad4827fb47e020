import { useEffect, useState } from "react";

const RETRY_MS = 5000;
/** Reading has a cost, so a burst of changes is answered this often at most. */
const PACE_MS = 1000;
/** An announcement can be lost, and waits and delays grow with no change at all. */
const REFRESH_MS = 60_000;

/**
 * Counts the times that a screen should read again, from a route of server-sent events. A hidden
 * tab lets go of its stream, since a browser has only six connections to a server.
 */
export function useLive(path: string): { round: number; isLive: boolean } {
  const [round, setRound] = useState(0);
  const [isLive, setLive] = useState(true);

  useEffect(() => {
    let source: EventSource | undefined;
    let retry: number | undefined;
    let pending: number | undefined;
    let lastAt = 0;

    function advance(): void {
      pending ??= window.setTimeout(
        () => {
          [pending, lastAt] = [undefined, performance.now()];
          if (!document.hidden) setRound((count) => count + 1);
        },
        lastAt + PACE_MS - performance.now(),
      );
    }

    function connect(): void {
      source?.close();
      clearTimeout(retry);
      if (document.hidden) return;
      source = new EventSource(path);
      source.onmessage = () => {
        setLive(true);
        advance();
      };
      source.onerror = () => {
        setLive(false);
        // The browser gives up on a refusal. Reading again shows the person what it was.
        if (source?.readyState !== EventSource.CLOSED) return;
        advance();
        retry = window.setTimeout(connect, RETRY_MS);
      };
    }

    connect();
    const refresh = setInterval(advance, REFRESH_MS);
    document.addEventListener("visibilitychange", connect);
    return () => {
      source?.close();
      clearTimeout(retry);
      clearTimeout(pending);
      clearInterval(refresh);
      document.removeEventListener("visibilitychange", connect);
    };
  }, [path]);

  return { round, isLive };
}
