import { useCallback } from "react";
import { recordDatabase } from "@/lib/offline/databases";
import { useRecord } from "./context";
import { useLive } from "./use-live";

interface Draft<T> {
  /** Undefined while it loads, null if there is none. */
  stored: T | null | undefined;
  store(value: T): Promise<unknown>;
  clear(): Promise<void>;
}

/** Keeps a value on this device through a reload or an update, until sign-out. */
export function useDraft<T>(key: string): Draft<T> {
  const { drafts } = recordDatabase(useRecord().account.id);
  const read = useCallback(
    async () => ((await drafts.get(key))?.value ?? null) as T | null,
    [drafts, key],
  );
  return {
    stored: useLive(read),
    store: useCallback((value: T) => drafts.put({ key, value }), [drafts, key]),
    clear: useCallback(() => drafts.delete(key), [drafts, key]),
  };
}

/** A key for a draft about the open record. One that holds a patient's id is wiped with their record. */
export function useRecordKey(key: string): string {
  const { account, patient } = useRecord();
  return patient.id === account.patientId ? key : `${key}:${patient.id}`;
}
