import { Prisma, type Tx } from "@/lib/platform/db/db";
import { type Content, FIELDS } from "../content";
import { derive } from "../derive";
import { isEmpty } from "../merge";
import type { EntryRow } from "./rows";

type Standing = "id" | "catalog" | "system" | "code" | "origin" | "source" | "parentId";
export type NewRow = Content & Pick<EntryRow, Standing | "addedIn" | "changedIn">;

const DERIVED = ["words", "weight", "sortKey", "ingredientKeys", "equivalence"];
const RENEWED = Prisma.raw(
  [...FIELDS.filter((field) => field !== "barcodes"), ...DERIVED, "source", "changedIn"]
    .map((column) => `"${column}" = excluded."${column}"`)
    .join(", "),
);
const SHORTEST_KNOWN_WORD = 3;

/** Words hold only letters, digits, dots and spaces, so none can end its quotes. */
export function asLexeme(word: string): string {
  return `'${word}'`;
}

/** Writes rows in one statement, notes their words, and gives the text that it sent. */
export async function writeRows(tx: Tx, rows: NewRow[], words: Set<string>): Promise<string> {
  const records = rows.map((row) => {
    const derived = derive(row);
    for (const word of derived.words) words.add(word);
    const columns = { ...row, ...derived, words: derived.words.map(asLexeme).join(" ") };
    return Object.fromEntries(Object.entries(columns).filter(([, value]) => !isEmpty(value)));
  });
  const json = JSON.stringify(records);
  await tx.$executeRaw`
    INSERT INTO "CatalogEntry"
    SELECT * FROM jsonb_populate_recordset(NULL::"CatalogEntry", ${json}::jsonb)
    ON CONFLICT (id) DO UPDATE SET ${RENEWED}`;
  return json;
}

/** Gives each of these entries exactly its barcodes. */
export async function writeBarcodes(tx: Tx, rows: NewRow[]): Promise<void> {
  if (rows.length === 0) return;
  await tx.catalogBarcode.deleteMany({ where: { entryId: { in: rows.map(({ id }) => id) } } });
  const data = rows.flatMap(({ id, barcodes }) => barcodes.map((gtin) => ({ gtin, entryId: id })));
  await tx.catalogBarcode.createMany({ data });
}

export async function writeWords(
  tx: Tx,
  catalog: NewRow["catalog"],
  words: Set<string>,
): Promise<void> {
  const known = [...words].filter(
    (word) => word.length >= SHORTEST_KNOWN_WORD && !/[\d=]/.test(word),
  );
  await tx.$executeRaw`
    INSERT INTO "CatalogWord" SELECT ${catalog}::"Catalog", unnest(${known}::text[])
    ON CONFLICT DO NOTHING`;
}

/** After many rows, so that the very next search is as quick as any. */
export async function settleIndexes(tx: Tx): Promise<void> {
  await tx.$executeRaw`SELECT gin_clean_pending_list('"CatalogEntry_words_idx"'),
    gin_clean_pending_list('"CatalogEntry_ingredients"')`;
  await tx.$executeRaw`ANALYZE "CatalogEntry"`;
}
