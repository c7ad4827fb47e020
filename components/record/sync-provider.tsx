import { type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from "react";
import type { Me } from "@/lib/accounts/me";
import { type ReachableRecord, reachableRecords } from "@/lib/offline/records";
import { startSyncLoop, type SyncLoop, type SyncState } from "@/lib/offline/sync-loop";
import { SyncContext } from "./context";
import { useLive } from "./use-live";

/** Keeps all of an account's records in step with the server. */
export function SyncProvider({
  account,
  children,
}: {
  account: Me;
  children: ReactNode;
}): ReactNode {
  const { id, patientId } = account;
  const [state, setState] = useState<SyncState>({ outcome: null, syncedAt: null });
  const loop = useRef<SyncLoop>(null);
  useEffect(() => {
    loop.current = startSyncLoop(id, (outcome) => {
      setState(({ syncedAt }) => ({ outcome, syncedAt: outcome === "ok" ? Date.now() : syncedAt }));
    });
    return loop.current.stop;
  }, [id]);
  const syncNow = useCallback(async () => loop.current?.syncNow(), []);

  const records = useLive(
    useCallback(async (): Promise<ReachableRecord[]> => {
      const own = patientId ? [{ patientId, isOwn: true, rings: true }] : [];
      return (await reachableRecords(id)) ?? own;
    }, [id, patientId]),
  );
  const control = useMemo(
    () => records && { ...state, records, syncNow },
    [state, records, syncNow],
  );
  return control && <SyncContext value={control}>{children}</SyncContext>;
}
