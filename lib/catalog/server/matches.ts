import { db, Prisma } from "@/lib/platform/db/db";
import { type Candidate, rank } from "../rank";
import type { Catalog } from "../vocabulary";
import { asLexeme } from "./write";

/**
 * Postgres gives the lightest matches, and these are ranked so many at a time. That bounds the
 * work for a common word, and a later page never reorders an earlier one.
 */
const WINDOW = 150;
const MOST_EXACT = 50;
const COLUMNS = Prisma.sql`id, code, "nameEn", "namePt", synonyms, origin,
  cardinality("ingredientKeys") > 1 AS "isCombination"`;

function everyWordStarts(phrase: string): string {
  const words = [...new Set(phrase.split(" "))];
  return `(${words.map((word) => `${asLexeme(word)}:*`).join(" & ")})`;
}

/** The ids of at least `count` entries, if so many match any of the phrases, best first. */
export async function findMatches(
  catalog: Catalog,
  filter: Prisma.Sql,
  phrases: string[],
  count: number,
): Promise<string[]> {
  const whole = phrases.map((phrase) => asLexeme(`=${phrase}`)).join(" | ");
  const starts = phrases.map(everyWordStarts).join(" | ");
  const [exact, others] = await Promise.all([
    // Materialized, or the planner may walk the whole catalogue by weight for a rare name.
    db().$queryRaw<Candidate[]>`
      WITH found AS MATERIALIZED (
        SELECT ${COLUMNS}, weight FROM "CatalogEntry" WHERE ${filter} AND words @@ ${whole}::tsquery)
      SELECT *, true AS "isExact" FROM found ORDER BY weight, id LIMIT ${MOST_EXACT}`,
    db().$queryRaw<Candidate[]>`
      SELECT ${COLUMNS}, false AS "isExact" FROM "CatalogEntry"
      WHERE ${filter} AND words @@ ${starts}::tsquery
      ORDER BY weight, id LIMIT ${Math.ceil((count + MOST_EXACT) / WINDOW) * WINDOW}`,
  ]);
  const ranked = (some: Candidate[]): string[] =>
    rank(some, phrases, catalog === "conditions").map(({ id }) => id);
  const ids = ranked(exact);
  for (let at = 0; at < others.length; at += WINDOW) {
    ids.push(...ranked(others.slice(at, at + WINDOW)));
  }
  return [...new Set(ids)];
}
