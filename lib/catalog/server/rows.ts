import type { FORMS } from "@/lib/medications/vocabulary";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import { type Locale, LOCALES } from "@/lib/platform/i18n/locales";
import type { Content } from "../content";
import { ingredientsOf } from "../derive";
import type { Entry, MedicinePage } from "../schema";
import { toIngredient, toStrength } from "../strength";
import type { Purpose } from "../vocabulary";

const WITH_BARCODES = { barcodes: { select: { gtin: true }, orderBy: { gtin: "asc" } } } as const;

type Stored = Prisma.CatalogEntryGetPayload<{ include: typeof WITH_BARCODES }>;
export type EntryRow = Omit<Stored, keyof Content> & Content;

type Query = Pick<Prisma.CatalogEntryFindManyArgs, "where" | "orderBy" | "take" | "skip">;

export async function findRows(tx: Tx, query: Query): Promise<EntryRow[]> {
  const rows = await tx.catalogEntry.findMany({ ...query, include: WITH_BARCODES });
  return rows.map((row) => ({
    ...row,
    barcodes: row.barcodes.map(({ gtin }) => gtin),
    price: row.price?.toFixed(Math.max(2, row.price.decimalPlaces())) ?? null,
  }));
}

/** In the order of the ids. */
export async function rowsById(tx: Tx, ids: string[]): Promise<EntryRow[]> {
  if (ids.length === 0) return [];
  const rows = await findRows(tx, { where: { id: { in: ids } } });
  const byId = new Map(rows.map((row) => [row.id, row]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

export async function requireRow(tx: Tx, id: string): Promise<EntryRow> {
  const [row] = await rowsById(tx, [id]);
  if (!row) throw notFound("catalogue entry");
  return row;
}

export function nameOf(row: Pick<Content, "nameEn" | "namePt">, locale?: Locale): string {
  return (locale === "pt-BR" ? row.namePt : row.nameEn) ?? row.nameEn ?? row.namePt ?? "";
}

function toPage(row: EntryRow): MedicinePage | null {
  const { pageSource: source, price, currency } = row;
  if (source === null) return null;
  const { route, uses, warnings, sideEffects, usualDoses } = row;
  const { leafletUrl, leafletFileId, photoFileId } = row;
  return {
    source,
    language: LOCALES.find((locale) => locale === row.pageLanguage) ?? null,
    ...{ route, uses, warnings, sideEffects, usualDoses },
    price: price && currency ? { amount: price, currency } : null,
    ...{ leafletUrl, leafletFileId, photoFileId },
  };
}

export function toEntry(row: EntryRow, locale?: Locale): Entry {
  const { id, catalog, system, code, synonyms, level, parentId, origin, source } = row;
  const { retired, replacedById, rxcui, category, doseForm, barcodes } = row;
  return {
    ...{ id, catalog, system, code },
    name: nameOf(row, locale),
    names: { en: row.nameEn, "pt-BR": row.namePt },
    ...{ synonyms, level, parentId, origin, source, retired, replacedById, rxcui, category },
    purposes: row.purposes as Purpose[],
    ingredients: ingredientsOf(row).map(toIngredient),
    forms: row.forms as (typeof FORMS)[number][],
    doseForm,
    strengths: row.strengths.map(toStrength),
    barcodes,
    page: toPage(row),
    version: row.changedIn,
  };
}

export interface Head {
  number: number;
  hash: string;
}

/** The newest version of a catalogue. */
export async function headOf(tx: Tx, catalog: Entry["catalog"]): Promise<Head> {
  const select = { number: true, hash: true } as const;
  const where = { catalog };
  const head = await tx.catalogVersion.findFirst({ where, select, orderBy: { number: "desc" } });
  return head ?? { number: 0, hash: "" };
}
