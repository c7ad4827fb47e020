import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import { type Page, type PageQuery, toPage } from "@/lib/platform/http/page";
import { notFound } from "@/lib/platform/http/problem";
import type { Difference, Summary, Version } from "../admin-schema";
import type { Field } from "../content";
import type { Catalog, Origin } from "../vocabulary";
import { offsetOf } from "./offset";
import { headOf, nameOf, rowsById } from "./rows";

export async function summarise(actor: Actor, catalog: Catalog): Promise<Summary> {
  await authorizeAccount(actor, "catalog:administer");
  const { number: version, hash } = await headOf(db(), catalog);
  const by = ["origin" as const, "retired" as const];
  const groups = await db().catalogEntry.groupBy({ by, where: { catalog }, _count: true });
  const count = (kind: Origin | "retired"): number =>
    groups
      .filter((group) => (group.retired ? "retired" : group.origin) === kind)
      .reduce((total, group) => total + group._count, 0);
  const openSuggestions = await db().catalogSuggestion.count({ where: { catalog, state: "open" } });
  const [starter, clinic, imported] = [count("starter"), count("clinic"), count("imported")];
  return { version, hash, starter, clinic, imported, retired: count("retired"), openSuggestions };
}

/** Newest first. */
export async function listVersions(
  actor: Actor,
  { catalog, cursor, limit }: PageQuery & { catalog: Catalog },
): Promise<Page<Version>> {
  await authorizeAccount(actor, "catalog:administer");
  const rows = await db().catalogVersion.findMany({
    where: { catalog, number: cursor ? { lt: offsetOf(cursor) } : undefined },
    omit: { catalog: true, accountId: true },
    include: { account: { select: { name: true } } },
    orderBy: { number: "desc" },
    take: limit + 1,
  });
  const versions = rows.map(({ account, at, ...row }) => {
    return { ...row, at: at.toISOString(), by: account?.name ?? null };
  });
  return toPage(versions, limit, ({ number }) => String(number));
}

/** The entries that a version changed, field by field, and then those that it added. */
export async function listDifferences(
  actor: Actor,
  versionId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<Difference>> {
  await authorizeAccount(actor, "catalog:administer");
  const version = await db().catalogVersion.findUnique({ where: { id: versionId } });
  if (!version) throw notFound("version");
  const { catalog, number } = version;
  const offset = offsetOf(cursor);
  const changes = { where: { versionId }, select: { field: true, before: true, after: true } };
  const rows = await db().catalogEntry.findMany({
    where: { catalog, OR: [{ addedIn: number }, { changes: { some: { versionId } } }] },
    select: { id: true, code: true, nameEn: true, namePt: true, addedIn: true, changes },
    orderBy: [{ addedIn: "asc" }, { sortKey: "asc" }, { id: "asc" }],
    skip: offset,
    take: limit + 1,
  });
  const replacements = rows
    .flatMap((row) => row.changes.filter(({ field }) => field === "replacedById"))
    .flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
  const names = new Map((await rowsById(db(), replacements)).map((row) => [row.id, nameOf(row)]));
  const shown = (value: string | null): string | null => names.get(value ?? "") ?? value;
  const items = rows.map((row) => ({
    ...{ entryId: row.id, code: row.code, name: nameOf(row), isAdded: row.addedIn === number },
    fields: row.changes.map(({ field, before, after }) => ({
      field: field as Field,
      before: shown(before),
      after: shown(after),
    })),
  }));
  return toPage(items, limit, () => String(offset + limit));
}
