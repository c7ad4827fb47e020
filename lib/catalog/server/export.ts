import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { db, type Prisma } from "@/lib/platform/db/db";
import { fileResponse } from "@/lib/platform/http/respond";
import { BYTE_ORDER_MARK, toCsv } from "@/lib/platform/tables/csv";
import { unambiguous } from "@/lib/platform/tables/decimal";
import type { ExportQuery } from "../admin-schema";
import { CLINIC_COLUMNS, type ClinicColumn, FIELD_OF_COLUMN } from "../files/clinic-columns";
import { countUse } from "./limits";
import { type EntryRow, rowsById } from "./rows";

const BATCH = 1000;
const COLUMNS = Object.keys(CLINIC_COLUMNS) as ClinicColumn[];
const CONDITION_COLUMNS = COLUMNS.slice(0, COLUMNS.indexOf("category"));
const WITH_AMOUNTS: ClinicColumn[] = ["ingredients", "strengths", "price"];

function cellOf(row: EntryRow, column: ClinicColumn, codes: Map<string, string>): string {
  if (column === "code" || column === "system" || column === "level") return row[column];
  if (column === "retired") return row.retired ? "yes" : "no";
  if (column === "replaced_by") return codes.get(row.replacedById ?? "") ?? "";
  // A spreadsheet would round a lone long number. The bar keeps it text, and reads back the same.
  if (column === "barcodes") return row.barcodes.map((gtin) => `${gtin}|`).join("");
  const value = row[FIELD_OF_COLUMN[column]] ?? "";
  const items = [value].flat();
  return (WITH_AMOUNTS.includes(column) ? items.map(unambiguous) : items).join("|");
}

/** A catalogue as the table that a clinic can import. */
export async function exportCatalog(
  actor: Actor,
  { catalog, part }: ExportQuery,
): Promise<Response> {
  await authorizeAccount(actor, "catalog:administer");
  await countUse(actor, "export");
  const head = await db().catalogVersion.findFirst({
    where: { catalog },
    orderBy: { number: "desc" },
  });
  await audit(db(), actor, { action: "catalog:export", subjectId: head?.id });

  const own: Prisma.CatalogEntryWhereInput[] = [
    { origin: "clinic" },
    { pageSource: { not: null } },
    { barcodes: { some: {} } },
  ];
  const listed = await db().catalogEntry.findMany({
    where: { catalog, OR: part === "own" ? own : undefined },
    select: { id: true },
    orderBy: [{ sortKey: "asc" }, { id: "asc" }],
  });
  const columns = catalog === "conditions" ? CONDITION_COLUMNS : COLUMNS;
  const pieces = [BYTE_ORDER_MARK, toCsv([columns])];
  for (let at = 0; at < listed.length; at += BATCH) {
    const rows = await rowsById(
      db(),
      listed.slice(at, at + BATCH).map(({ id }) => id),
    );
    const replacements = await rowsById(
      db(),
      rows.flatMap((row) => row.replacedById ?? []),
    );
    const codes = new Map(replacements.map(({ id, code }) => [id, code]));
    pieces.push(toCsv(rows.map((row) => columns.map((column) => cellOf(row, column, codes)))));
  }
  return fileResponse(pieces.join(""), "text/csv; charset=utf-8", `${catalog}-catalog.csv`);
}
