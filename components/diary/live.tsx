import { createContext, type ReactNode, useContext, useEffect, useReducer, useRef } from "react";
import { type Remote, useRemote } from "@/components/accounts/use-remote";
import { useLive } from "@/components/clinic/use-live";

const LiveContext = createContext({ round: 0, isLive: true, refresh() {} });

/** One stream for all that a page shows of the diary. */
export function LiveDiary({ children }: { children: ReactNode }): ReactNode {
  const { round, isLive } = useLive("/api/v1/diary/events");
  const [own, refresh] = useReducer((count: number) => count + 1, 0);
  return <LiveContext value={{ round: round + own, isLive, refresh }}>{children}</LiveContext>;
}

/** Reads again after a change that was made here, without waiting to hear of it. */
export function useRefresh(): () => void {
  return useContext(LiveContext).refresh;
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
