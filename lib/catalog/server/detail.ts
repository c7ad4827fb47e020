import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db, type Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import type { Locale } from "@/lib/platform/i18n/locales";
import { coded, entryId } from "../identity";
import type { Entry, EntryDetail, Lookup, Strength } from "../schema";
import { toIngredient, toStrength } from "../strength";
import { beneath } from "./filter";
import { countUse } from "./limits";
import { type EntryRow, findRows, requireRow, rowsById, toEntry } from "./rows";

const MOST_EQUIVALENTS = 30;

/** The entries that a link leads through, nearest first. No link goes round in a circle. */
async function chainFrom(
  tx: Tx,
  row: EntryRow,
  link: "parentId" | "replacedById",
): Promise<EntryRow[]> {
  const id = row[link];
  if (!id) return [];
  const next = await requireRow(tx, id);
  return [next, ...(await chainFrom(tx, next, link))];
}

async function parentsOf(tx: Tx, row: EntryRow): Promise<EntryRow[]> {
  if (row.level !== "product") return (await chainFrom(tx, row, "parentId")).reverse();
  const found = await tx.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT ON ("ingredientKeys") id FROM "CatalogEntry"
    WHERE "ingredientKeys" && ${row.ingredientKeys}::text[] AND level = 'ingredient' AND NOT retired
    ORDER BY "ingredientKeys", weight, id`;
  return rowsById(
    tx,
    found.map(({ id }) => id),
  );
}

async function countChildren(tx: Tx, row: EntryRow): Promise<number> {
  const [counted] = await tx.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM "CatalogEntry" WHERE ${beneath(row)} AND NOT retired`;
  return counted?.count ?? 0;
}

async function equivalentsOf(tx: Tx, row: EntryRow): Promise<EntryRow[]> {
  const { id, equivalence } = row;
  if (!equivalence) return [];
  // An imported ingredient is no medicine to take in another's place.
  const NOT = { level: "ingredient", origin: "imported" } as const;
  return findRows(tx, {
    where: { equivalence, id: { not: id }, retired: false, NOT },
    orderBy: [{ weight: "asc" }, { id: "asc" }],
    take: MOST_EQUIVALENTS,
  });
}

async function knownStrengthsOf(tx: Tx, row: EntryRow): Promise<Strength[]> {
  const [key, second] = row.ingredientKeys;
  if (!key || second) return row.strengths.map(toStrength);
  const found = await tx.$queryRaw<{ part: string | null; common: string[] | null }[]>`
    SELECT DISTINCT ingredients[array_position("ingredientKeys", ${key})] AS part,
      CASE WHEN cardinality("ingredientKeys") = 1 THEN strengths END AS common
    FROM "CatalogEntry" WHERE "ingredientKeys" @> ARRAY[${key}::text]`;
  const all = found.flatMap(({ part, common }) => {
    const own = part && toIngredient(part).strength;
    return [...(own ? [own] : []), ...(common ?? []).map(toStrength)];
  });
  const unique = new Map(all.map((one) => [`${one.amount} ${one.unit}`, one]));
  return [...unique.values()].sort(
    (a, b) => a.unit.localeCompare(b.unit, "en") || Number(a.amount) - Number(b.amount),
  );
}

export async function readDetail(tx: Tx, id: string, locale?: Locale): Promise<EntryDetail> {
  const row = await requireRow(tx, id);
  const shown = (one: EntryRow): Entry => toEntry(one, locale);
  const replacement = (await chainFrom(tx, row, "replacedById")).at(-1);
  return {
    ...shown(row),
    parents: (await parentsOf(tx, row)).map(shown),
    childCount: await countChildren(tx, row),
    replacedBy: replacement ? shown(replacement) : null,
    equivalents: (await equivalentsOf(tx, row)).map(shown),
    knownStrengths: await knownStrengthsOf(tx, row),
  };
}

async function idOf(lookup: Lookup): Promise<string | undefined> {
  if ("id" in lookup) return lookup.id;
  if ("barcode" in lookup) {
    return (await db().catalogBarcode.findUnique({ where: { gtin: lookup.barcode } }))?.entryId;
  }
  const { catalog, code, system } = lookup;
  const systems = system ? [system] : (["icd10", "icd10cm"] as const);
  const ids = systems.map((one) => entryId(catalog, coded(catalog, code, one)));
  return (await rowsById(db(), ids))[0]?.id;
}

/** Finds retired entries too: a record may still point at one. */
export async function lookUp(actor: Actor, lookup: Lookup): Promise<EntryDetail> {
  await authorizeAccount(actor, "catalog:read");
  await countUse(actor, "read");
  const id = await idOf(lookup);
  if (!id) throw notFound("catalogue entry");
  return readDetail(db(), id, lookup.locale);
}
