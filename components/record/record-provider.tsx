import { type ReactNode, useCallback, useMemo } from "react";
import type { Me } from "@/lib/accounts/me";
import { enqueue } from "@/lib/offline/outbox";
import { readRecord } from "@/lib/offline/read";
import type { Write } from "@/lib/offline/writes";
import { allows, type PatientAction } from "@/lib/platform/access/policy";
import { dateOfDay } from "@/lib/platform/time/days";
import { DAY, instantToWall, MINUTE } from "@/lib/platform/time/zone";
import { RecordContext, useSync } from "./context";
import { useLive } from "./use-live";
import { useNow } from "./use-now";

const DAYS_AT_HAND = 7;

interface RecordProviderProps {
  account: Me;
  patientId: string;
  /** Shown until the first sync has brought the whole record. */
  waiting: ReactNode;
  children: ReactNode;
}

export function RecordProvider({
  account,
  patientId,
  waiting,
  children,
}: RecordProviderProps): ReactNode {
  const { syncNow } = useSync();
  const now = useNow(MINUTE);
  const day = Math.floor(now / DAY);

  const view = useLive(
    useCallback(() => {
      const range = { from: dateOfDay(day - DAYS_AT_HAND), to: dateOfDay(day + DAYS_AT_HAND) };
      return readRecord(account.id, patientId, range);
    }, [account.id, patientId, day]),
  );

  const save = useCallback(
    async (...writes: Write[]) => {
      await enqueue(account.id, writes).catch((cause: unknown) => {
        throw Object.assign(new Error("The device could not store a write", { cause }), {
          name: "NotStored",
        });
      });
      void syncNow();
    },
    [account.id, syncNow],
  );

  const today = view && instantToWall(now, view.patient.timeZone).date;
  const record = useMemo(() => {
    if (!view || !today) return null;
    const can = (action: PatientAction): boolean => allows(view.relation, action);
    return { ...view, account, today, can, save };
  }, [view, account, today, save]);

  if (!record) return view === null && waiting;
  return <RecordContext value={record}>{children}</RecordContext>;
}
