import { randomUUID } from "node:crypto";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { sealOptional, unsealOptional } from "@/lib/platform/crypto/seal";
import { db, type Prisma, type Tx } from "@/lib/platform/db/db";
import { type Page, toPage } from "@/lib/platform/http/page";
import { idInUse, invalid } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { Locale } from "@/lib/platform/i18n/locales";
import type { SuggestionsQuery } from "../admin-schema";
import type { NewSuggestion, Suggestion } from "../schema";
import { countUse } from "./limits";
import { offsetOf } from "./offset";
import { requireRow, rowsById, toEntry } from "./rows";

export type SuggestionRow = Prisma.CatalogSuggestionGetPayload<object>;

export async function toSuggestions(
  tx: Tx,
  rows: SuggestionRow[],
  locale?: Locale,
): Promise<Suggestion[]> {
  const entries = await rowsById(
    tx,
    rows.flatMap(({ entryId }) => entryId ?? []),
  );
  return rows.map(({ entryId, name, note, at, ...row }) => {
    const entry = entries.find(({ id }) => id === entryId);
    const words = { name: unsealOptional(name), note: unsealOptional(note) };
    return { ...row, ...words, entry: entry ? toEntry(entry, locale) : null, at: at.toISOString() };
  });
}

/** No author is kept, so a replay is known by saying the same. */
function saysTheSame(row: SuggestionRow, { name, note, barcode }: NewSuggestion): boolean {
  const stored = [unsealOptional(row.name), unsealOptional(row.note), row.barcode];
  return [name, note, barcode].every((value, at) => (value ?? null) === stored[at]);
}

export async function suggest(actor: Actor, suggestion: NewSuggestion): Promise<Made<Suggestion>> {
  await authorizeAccount(actor, "catalog:suggest");
  const { id = randomUUID(), catalog, entryId, barcode, name, note } = suggestion;
  let isNew = (await db().catalogSuggestion.count({ where: { id } })) === 0;
  if (isNew) {
    await countUse(actor, "suggest");
    if (entryId && (await requireRow(db(), entryId)).catalog !== catalog) {
      throw invalid(`entryId: Is not in the catalogue of ${catalog}`);
    }
    const data = {
      id,
      catalog,
      entryId,
      barcode,
      name: sealOptional(name),
      note: sealOptional(note),
    };
    isNew = (await db().catalogSuggestion.createMany({ data, skipDuplicates: true })).count > 0;
  }
  const row = await db().catalogSuggestion.findUniqueOrThrow({ where: { id } });
  const [shown] = await toSuggestions(db(), [row]);
  if (!shown || !saysTheSame(row, suggestion)) throw idInUse();
  return new Made(shown, isNew);
}

/** Open ones oldest first, decided ones newest first. */
export async function listSuggestions(
  actor: Actor,
  query: SuggestionsQuery,
): Promise<Page<Suggestion>> {
  await authorizeAccount(actor, "catalog:administer");
  const { catalog, state, limit, locale } = query;
  const skip = offsetOf(query.cursor);
  const rows = await db().catalogSuggestion.findMany({
    where: { catalog, state },
    orderBy: [{ at: state === "open" ? "asc" : "desc" }, { id: "asc" }],
    skip,
    take: limit + 1,
  });
  return toPage(await toSuggestions(db(), rows, locale), limit, () => String(skip + limit));
}
