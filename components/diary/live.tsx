import { createContext, type ReactNode, useContext, useEffect, useRef } from "react";
import { type Remote, useRemote } from "@/components/accounts/use-remote";
import { useLive } from "@/components/clinic/use-live";

const LiveContext = createContext({ round: 0, isLive: true });

/** One stream for all that a page shows of the diary. */
export function LiveDiary({ children }: { children: ReactNode }): ReactNode {
  return <LiveContext value={useLive("/api/v1/diary/events")}>{children}</LiveContext>;
}

export function useIsLive(): boolean {
  return useContext(LiveContext).isLive;
}

/** As `useRemote`, and reads again when the diary changes. A slow read is left to finish first. */
export function useLiveRemote<T>(load: () => Promise<T>): Remote<T> {
  const { round } = useContext(LiveContext);
  const remote = useRemote(load);
  const { value, failure, reload } = remote;
  const asked = useRef<{ round: number; value: T | null; failure: unknown }>({
    round,
    value,
    failure,
  });

  useEffect(() => {
    const last = asked.current;
    const isAnswered = last.value !== value || last.failure !== failure;
    if (last.round === round || !isAnswered) return;
    asked.current = { round, value, failure };
    reload();
  }, [round, value, failure, reload]);

  return remote;
}
