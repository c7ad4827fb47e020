import { db, Prisma } from "@/lib/platform/db/db";
import type { Search } from "../schema";
import type { Catalog } from "../vocabulary";
import { type EntryRow, requireRow } from "./rows";

/** A product stands beneath each of its ingredients. */
export function beneath(parent: EntryRow): Prisma.Sql {
  if (parent.catalog === "conditions") return Prisma.sql`"parentId" = ${parent.id}::uuid`;
  if (parent.level !== "ingredient") return Prisma.sql`false`;
  return Prisma.sql`level = 'product' AND "ingredientKeys" @> ${parent.ingredientKeys}::text[]`;
}

async function placeOf(catalog: Catalog, parent: string): Promise<Prisma.Sql> {
  if (parent !== "none") return beneath(await requireRow(db(), parent));
  return catalog === "conditions"
    ? Prisma.sql`"parentId" IS NULL`
    : Prisma.sql`level = 'ingredient'`;
}

/** All of a search but its words. */
export async function filterOf(catalog: Catalog, search: Search): Promise<Prisma.Sql> {
  const { category, purpose, level, origin, parent, retired } = search;
  const parts = [
    Prisma.sql`catalog = ${catalog}::"Catalog"`,
    category && Prisma.sql`category = ${category}::"MedicineCategory"`,
    purpose && Prisma.sql`purposes @> ARRAY[${purpose}::text]`,
    level && Prisma.sql`level = ${level}::"CatalogLevel"`,
    origin && Prisma.sql`origin = ${origin}::"CatalogOrigin"`,
    retired !== "show" && Prisma.sql`retired = ${retired === "only"}`,
    parent && (await placeOf(catalog, parent)),
  ];
  return Prisma.join(parts.filter(Boolean), " AND ");
}
