import { createContext, useContext } from "react";
import type { Me } from "@/lib/accounts/me";
import type { RecordView } from "@/lib/offline/read";
import type { ReachableRecord } from "@/lib/offline/records";
import type { SyncState } from "@/lib/offline/sync-loop";
import type { Write } from "@/lib/offline/writes";
import type { PatientAction } from "@/lib/platform/access/policy";

export interface OpenRecord extends RecordView {
  account: Me;
  /** The patient's local date. The events at hand are those of the week around it. */
  today: string;
  /** Whether the policy lets this person do that here. Screens hide what it does not. */
  can(action: PatientAction): boolean;
  /** Stores writes on the device, all or none, and sends them when it can. */
  save(...writes: Write[]): Promise<void>;
}

export interface SyncControl extends SyncState {
  /** Every record within this account's reach, its own first. */
  records: readonly ReachableRecord[];
  syncNow(): Promise<void>;
}

export const RecordContext = createContext<OpenRecord | null>(null);
export const SyncContext = createContext<SyncControl | null>(null);

/** The open record, as the device knows it: unsent writes included. */
export function useRecord(): OpenRecord {
  const record = useContext(RecordContext);
  if (!record) throw new Error("useRecord needs a RecordProvider");
  return record;
}

export function useSync(): SyncControl {
  const control = useContext(SyncContext);
  if (!control) throw new Error("useSync needs a SyncProvider");
  return control;
}
