import { whileSignedIn } from "@/lib/offline/account";
import { recordDatabase } from "@/lib/offline/databases";
import type { Locale } from "@/lib/platform/i18n/locales";
import type { Entry, EntryDetail } from "../schema";
import type { Catalog } from "../vocabulary";

// All of this lies in the account's record database, so it goes at sign-out.

/** The starter and clinic entries of one catalogue, as of `hash`. */
export interface Part {
  hash: string;
  entries: Entry[];
}

/** The page of one of a record's medicines. It is erased with the medicine, or with the record. */
export interface KeptPage {
  id: string;
  medicationId: string;
  detail: EntryDetail;
  photo: Blob | null;
  /** The catalogue's hash when this was last known to be current. */
  hash: string;
}

const PAGES = "catalogPages";

export async function readPart(accountId: string, catalog: Catalog): Promise<Part | null> {
  const row = await recordDatabase(accountId).drafts.get(`catalog:${catalog}`);
  return (row?.value ?? null) as Part | null;
}

export async function storePart(accountId: string, catalog: Catalog, part: Part): Promise<void> {
  await whileSignedIn(accountId, () =>
    recordDatabase(accountId).drafts.put({ key: `catalog:${catalog}`, value: part }),
  );
}

export async function readPages(accountId: string, patientId: string): Promise<KeptPage[]> {
  const { items } = recordDatabase(accountId);
  const rows = await items.where({ patientId, collection: PAGES }).toArray();
  return rows.map(({ value }) => value as KeptPage);
}

/** Makes these the record's only pages, unless the record has left the device meanwhile. */
export async function storePages(
  accountId: string,
  patientId: string,
  pages: readonly KeptPage[],
): Promise<void> {
  const rows = pages.map((value) => {
    return { collection: PAGES, id: value.id, patientId, medicationId: value.medicationId, value };
  });
  await whileSignedIn(accountId, () => {
    const database = recordDatabase(accountId);
    const { items, patients } = database;
    return database.transaction("rw", [items, patients], async () => {
      await items.where({ patientId, collection: PAGES }).delete();
      if (await patients.get(patientId)) await items.bulkPut(rows);
    });
  });
}

export function inLanguage<Named extends Entry>(entry: Named, locale: Locale): Named {
  return { ...entry, name: entry.names[locale] ?? entry.name };
}
