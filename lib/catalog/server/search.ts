import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { toGtin } from "@/lib/platform/codes/gtin";
import { db, type Prisma } from "@/lib/platform/db/db";
import { localeAsked } from "../rank";
import type { Search, SearchAnswer } from "../schema";
import { readingsOf } from "../typos";
import { type Catalog, CATALOG_LIMITS } from "../vocabulary";
import { wordsOf } from "../words";
import { filterOf } from "./filter";
import { knownWords } from "./known-words";
import { countUse } from "./limits";
import { findMatches } from "./matches";
import { offsetOf } from "./offset";
import { rowsById, toEntry } from "./rows";

/** More words than these narrow nothing further, and each costs time. */
const MOST_WORDS = 12;

interface Found {
  ids: string[];
  phrases: string[];
  isCorrected?: boolean;
}

async function browse(filter: Prisma.Sql, offset: number, count: number): Promise<Found> {
  const rows = await db().$queryRaw<{ id: string }[]>`
    SELECT id FROM "CatalogEntry" WHERE ${filter}
    ORDER BY "sortKey", system, id OFFSET ${offset} LIMIT ${count}`;
  return { ids: rows.map(({ id }) => id), phrases: [] };
}

/** Typos are considered only where the words as they stand find nothing. */
async function find(
  catalog: Catalog,
  filter: Prisma.Sql,
  q: string,
  count: number,
): Promise<Found> {
  const phrase = wordsOf(q).slice(0, MOST_WORDS).join(" ");
  if (phrase === "") return { ids: [], phrases: [] };
  const phrases = [phrase, toGtin(q) ?? phrase];
  const ids = await findMatches(catalog, filter, [...new Set(phrases)], count);
  if (ids.length > 0) return { ids, phrases };
  const readings = readingsOf(phrase, await knownWords(catalog));
  const mended = readings.length > 0 ? await findMatches(catalog, filter, readings, count) : [];
  return { ids: mended, phrases: readings, isCorrected: mended.length > 0 };
}

export async function searchCatalog(
  actor: Actor,
  catalog: Catalog,
  search: Search,
): Promise<SearchAnswer> {
  await authorizeAccount(actor, "catalog:read");
  await countUse(actor, "read");
  const { q, limit, locale } = search;
  const offset = offsetOf(search.cursor);
  const filter = await filterOf(catalog, search);
  const reach = Math.min(offset + limit + 1, CATALOG_LIMITS.results);
  const found = q ? await find(catalog, filter, q, reach) : await browse(filter, offset, limit + 1);
  const ids = q ? found.ids.slice(offset, reach) : found.ids;
  const rows = await rowsById(db(), ids.slice(0, limit));
  return {
    items: rows.map((row) => toEntry(row, locale ?? localeAsked(row, found.phrases))),
    next: ids.length > limit ? String(offset + limit) : null,
    corrected: (found.isCorrected && found.phrases[0]) || null,
  };
}
