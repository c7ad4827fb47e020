import type { Collection } from "@/lib/platform/db/collection";
import { fromDateColumn } from "@/lib/platform/db/dates";
import type { Prisma } from "@/lib/platform/db/db";
import { type StockEntry, stockEntrySchema, type StockItem, stockSettingsSchema } from "../schema";

export const WITH_MEDICATION = { stock: { select: { medicationId: true } } } as const;
type EntryRow = Prisma.StockEntryGetPayload<{ include: typeof WITH_MEDICATION }>;

export function toEntry(row: EntryRow): StockEntry {
  return {
    id: row.id,
    medicationId: row.stock.medicationId,
    kind: row.kind,
    quantity: row.quantity?.toNumber() ?? null,
    at: row.at.toISOString(),
    isDated: row.isDated,
    expiresOn: fromDateColumn(row.expiresOn),
    usesRefill: row.usesRefill,
    replaces: row.replacesId,
    sequence: row.sequence,
  };
}

export function toSettings(row: Prisma.StockGetPayload<object>): StockItem {
  return {
    id: row.id,
    medicationId: row.medicationId,
    packSize: row.packSize?.toNumber() ?? null,
    warnDays: row.warnDays,
    prescriptionExpiresOn: fromDateColumn(row.prescriptionExpiresOn),
    refills: row.refills,
    refillsStatedAt: row.refillsStatedAt?.toISOString() ?? null,
  };
}

export const stocks: Collection<StockItem> = {
  schema: stockSettingsSchema,
  permission: "stock:read",
  async read(tx, since) {
    const rows = await tx.stock.findMany(since);
    return rows.map((row) => ({ id: row.id, sequence: row.sequence, item: toSettings(row) }));
  },
};

export const stockEntries: Collection<StockEntry> = {
  schema: stockEntrySchema,
  permission: "stock:read",
  async read(tx, since) {
    const rows = await tx.stockEntry.findMany({ ...since, include: WITH_MEDICATION });
    return rows.map((row) => ({ id: row.id, sequence: row.sequence, item: toEntry(row) }));
  },
};
