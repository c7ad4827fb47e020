import type { z } from "zod";
import type { PatientAction } from "@/lib/platform/access/policy";
import type { Tx } from "./db";

/** An entry of a synced list. Devices drop one with a `medicationId` when that medicine is erased. */
export interface Item {
  id: string;
  medicationId?: string | null;
}

/** Arguments for `findMany`: a page of one patient's rows past a cursor. */
export interface Since {
  where: { patientId: string; sequence: { gt: number } };
  orderBy: { sequence: "asc" };
  take: number;
}

export interface Changed<T extends Item> {
  id: string;
  /** From `beginChange`. No two rows of a record share a number. */
  sequence: number;
  /** Null where it was removed. */
  item: T | null;
}

/** A list in a patient's record that devices keep a copy of. */
export interface Collection<T extends Item> {
  schema: z.ZodType<T>;
  /** Those who lack it are sent nothing of the list. */
  permission: PatientAction;
  read(tx: Tx, since: Since): Promise<Changed<T>[]>;
}
