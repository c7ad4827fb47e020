import Dexie, { type EntityTable, type Table } from "dexie";
import type { Me } from "@/lib/accounts/me";
import type { DoseEvent } from "@/lib/dosing/schema";
import type { Medication } from "@/lib/medications/schema";
import type { Patient } from "@/lib/patients/schema";
import type { Relation } from "@/lib/platform/access/policy";
import type { Item } from "@/lib/platform/db/collection";
import type { OutboxEntry } from "./writes";

/** Events that the rules need whichever days are shown have this in place of a moment. */
export const EVERY_DAY = -1;

export type StoredEvent = DoseEvent & { patientId: string; moment: number };

/** One entry of a synced list, such as a stock entry. */
export interface StoredItem {
  collection: string;
  id: string;
  patientId: string;
  medicationId?: string;
  value: Item;
}

export type StoredPatient = Patient & { cursor: string; whole: boolean; relation: Relation };

/** What the service worker knows of a dose near the present. It names no medicine. */
export interface ComingDose {
  id: string;
  /** Left out in rows from before a device held several records. */
  patientId?: string;
  answered: boolean;
  snoozedUntil: number | null;
  /** When the page last said so. */
  knownAt: number;
}

export type DeviceDatabase = Dexie & { account: Table<Me, string> };

/** The record as the server last gave it. Unsent writes are laid over it when it is read. */
export type RecordDatabase = Dexie & {
  patients: Table<StoredPatient, string>;
  medications: Table<Medication, string>;
  doseEvents: Table<StoredEvent, string>;
  items: Table<StoredItem, [string, string]>;
  /** Half-filled forms, and small choices that belong to this device alone. */
  drafts: Table<{ key: string; value: unknown }, string>;
};

/** All that the service worker needs for a notification. It stands apart so that the record can be locked. */
export type DoseDatabase = Dexie & {
  outbox: EntityTable<OutboxEntry, "position">;
  comingDoses: Table<ComingDose, string>;
};

const opened = new Map<string, Dexie>();

function open<Database extends Dexie>(name: string, define: (database: Dexie) => void): Database {
  let database = opened.get(name);
  if (!database) {
    // Strict durability: a dose that was shown as recorded must survive a flat battery.
    database = new Dexie(name, { chromeTransactionDurability: "strict", cache: "disabled" });
    define(database);
    opened.set(name, database);
  }
  return database as Database;
}

export function deviceDatabase(): DeviceDatabase {
  return open("careloop", (database) => database.version(1).stores({ account: "id" }));
}

function defineRecord(database: Dexie): void {
  database.version(1).stores({
    patients: "id",
    medications: "id, patientId",
    doseEvents: "id, medicationId, [patientId+moment]",
    drafts: "key",
  });
  // Version 1 moved its cursor past lists that it could not store, so they are fetched anew.
  database
    .version(2)
    .stores({ items: "[collection+id], [patientId+collection], patientId, medicationId" })
    .upgrade((tx) => tx.table("patients").toCollection().modify({ cursor: "", relation: "self" }));
}

export function recordDatabase(accountId: string): RecordDatabase {
  return open(`careloop-record-${accountId}`, defineRecord);
}

export function doseDatabase(accountId: string): DoseDatabase {
  return open(`careloop-doses-${accountId}`, (database) =>
    database.version(1).stores({ outbox: "++position, state", comingDoses: "id" }),
  );
}

/** Deletes the databases of every account but one. */
export async function deleteDatabases(keptAccountId: string | null): Promise<void> {
  for (const name of await Dexie.getDatabaseNames()) {
    const owner = /^careloop-(?:record|doses)-(.+)$/.exec(name)?.[1];
    if (!owner || owner === keptAccountId) continue;
    opened.get(name)?.close();
    opened.delete(name);
    await Dexie.delete(name);
  }
}
