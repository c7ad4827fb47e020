import type { Tx } from "@/lib/platform/db/db";
import type { Draft } from "../content";
import { changesBetween, changesMeaning, faultOf, type FieldChange, merge } from "../merge";
import { skip, type Skipped } from "../skip";
import type { Catalog, Origin, SkipCode } from "../vocabulary";
import { findRows } from "./rows";
import type { NewRow } from "./write";

export type Known = Draft & { id: string };

export interface Setting {
  catalog: Catalog;
  origin: Origin;
  source: string;
  version: number;
  parents: Map<string, string | null>;
}

export interface Batch {
  rows: NewRow[];
  /** Those of the rows whose barcodes differ. */
  retied: NewRow[];
  added: number;
  changes: (FieldChange & { entryId: string })[];
  skipped: Skipped[];
}

async function ownersOfBarcodes(tx: Tx, drafts: Draft[]): Promise<Map<string, string>> {
  const gtins = drafts.flatMap(({ fields }) => fields.barcodes ?? []);
  if (gtins.length === 0) return new Map();
  const owned = await tx.$queryRaw<{ gtin: string; entryId: string }[]>`
    SELECT gtin, "entryId" FROM "CatalogBarcode" WHERE gtin = ANY(${gtins}::text[])`;
  return new Map(owned.map(({ gtin, entryId }) => [gtin, entryId]));
}

/** What some drafts come to, beside the entries as they are stored. It writes nothing. */
export async function weighBatch(tx: Tx, setting: Setting, drafts: Known[]): Promise<Batch> {
  const { catalog, origin, source, version, parents } = setting;
  const stored = await findRows(tx, { where: { id: { in: drafts.map(({ id }) => id) } } });
  const byId = new Map(stored.map((row) => [row.id, row]));
  const owners = await ownersOfBarcodes(tx, drafts);
  const batch: Batch = { rows: [], retied: [], added: 0, changes: [], skipped: [] };

  for (const draft of drafts) {
    const { id, system, code } = draft;
    const before = byId.get(id);
    const after = merge(catalog, before, draft);
    const changes = before ? changesBetween(before, after) : [];
    if (before && changes.length === 0) continue;

    let fault: SkipCode | null = faultOf(catalog, after);
    // A publisher answers for the meaning of its own codes.
    if (before && origin === "clinic" && changesMeaning(before, after)) fault = "changesMeaning";
    if (after.barcodes.some((gtin) => (owners.get(gtin) ?? id) !== id)) fault = "barcodeTaken";
    if (fault) {
      batch.skipped.push(skip(draft.line ?? 0, fault));
      continue;
    }

    const parentId = parents.get(id) ?? null;
    const fresh = { id, catalog, system, code, origin, source, parentId, addedIn: version };
    const row = {
      ...fresh,
      ...after,
      changedIn: version,
      ...(origin === "imported" && { source }),
    };
    batch.rows.push(row);
    if (!before) batch.added++;
    batch.changes.push(...changes.map((change) => ({ ...change, entryId: id })));
    if (String(after.barcodes) !== String(before?.barcodes ?? [])) batch.retied.push(row);
    for (const gtin of after.barcodes) owners.set(gtin, id);
  }
  return batch;
}
