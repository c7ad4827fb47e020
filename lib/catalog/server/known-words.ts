import { db } from "@/lib/platform/db/db";
import type { Catalog } from "../vocabulary";
import { headOf } from "./rows";

// Next bundles each route apart; the global keeps one copy for them all.
const shared = globalThis as {
  careloopCatalogWords?: Partial<Record<Catalog, { hash: string; words: string[] }>>;
};

/** Every word in a catalogue, kept in memory for as long as its version stands. */
export async function knownWords(catalog: Catalog): Promise<string[]> {
  const cache = (shared.careloopCatalogWords ??= {});
  const { hash } = await headOf(db(), catalog);
  const kept = cache[catalog];
  if (kept?.hash === hash) return kept.words;
  const [row] = await db().$queryRaw<{ words: string | null }[]>`
    SELECT string_agg(word, ' ' ORDER BY word) AS words FROM "CatalogWord"
    WHERE catalog = ${catalog}::"Catalog"`;
  const words = row?.words?.split(" ") ?? [];
  cache[catalog] = { hash, words };
  return words;
}
