import { z } from "zod";
import { quantitySchema } from "@/lib/dosing/schema";
import { whySchema } from "@/lib/history/schema";
import { instant, localDate, uuid } from "@/lib/platform/http/fields";
import { ENTRY_KINDS, STOCK_LIMITS, WARNING_KINDS } from "./vocabulary";

export const stockFigureSchema = z.object({
  quantity: z.number(),
  runsOutOn: localDate.nullable().describe("The day of the first dose that it cannot cover"),
});

export const stockEntrySchema = z.object({
  id: uuid,
  medicationId: uuid,
  kind: z.enum(ENTRY_KINDS),
  quantity: z.number().nullable(),
  at: instant,
  isDated: z.boolean().describe("False where no time was given, and `at` is when it arrived"),
  expiresOn: localDate.nullable(),
  usesRefill: z.boolean(),
  replaces: uuid.nullable(),
  sequence: z.int().describe("Order of arrival within the patient's record"),
});

const anyEntry = {
  id: uuid.optional(),
  at: instant.optional().describe("Now, unless given"),
  why: whySchema,
};

export const newStockEntrySchema = z.discriminatedUnion("kind", [
  z.object({
    ...anyEntry,
    kind: z.literal("refill").describe("Adds to the stock"),
    quantity: quantitySchema,
    expiresOn: localDate.optional().describe("The last day on which this pack may be used"),
    usesRefill: z.boolean().optional().describe("Lowers the refills left, unless false"),
  }),
  z.object({
    ...anyEntry,
    kind: z.literal("count").describe("Sets the stock"),
    quantity: z
      .number()
      .min(0)
      .pipe(z.union([z.literal(0), quantitySchema], "At most 1,000,000, with 4 decimals")),
    expiresOn: localDate.optional().describe("Holds for all that was counted"),
  }),
  z.object({ ...anyEntry, kind: z.literal("undo"), replaces: uuid }),
]);

const packSize = quantitySchema.nullable();
const warnDays = z.int().min(1).max(STOCK_LIMITS.warnDays);
const refills = z.int().min(0).max(STOCK_LIMITS.refills).nullable();

export const stockSettingsSchema = z.object({
  id: uuid,
  medicationId: uuid,
  packSize,
  warnDays,
  prescriptionExpiresOn: localDate.nullable(),
  refills: refills.describe("Refills left, as they were at refillsStatedAt"),
  refillsStatedAt: instant.nullable(),
});

const details = {
  packSize,
  warnDays,
  prescriptionExpiresOn: localDate.nullable(),
  refillsLeft: refills,
};

export const stockChangeSchema = z
  .strictObject({
    ...details,
    seen: z.strictObject(details).partial().describe("409 where one has changed meanwhile"),
    at: instant.describe("When refillsLeft was true. Now, unless given"),
    mutationId: uuid,
  })
  .partial();

export const stockSchema = z.object({
  quantity: z.number().nullable().describe("Null until the first refill or count"),
  runsOutOn: stockFigureSchema.shape.runsOutOn,
  isOff: z.boolean().describe("More was taken than there was, since the last refill or count"),
  packSize,
  packExpiresOn: localDate.nullable().describe("The earliest among the packs that are left"),
  warnDays,
  prescriptionExpiresOn: localDate.nullable(),
  refillsLeft: refills,
  warnings: z.array(z.enum(WARNING_KINDS)),
});

export type StockFigure = z.infer<typeof stockFigureSchema>;
export type StockEntry = z.infer<typeof stockEntrySchema>;
export type NewStockEntry = z.infer<typeof newStockEntrySchema>;
export type StockSettings = Omit<z.infer<typeof stockSettingsSchema>, "id" | "medicationId">;
export type StockItem = z.infer<typeof stockSettingsSchema>;
export type StockChange = z.infer<typeof stockChangeSchema>;
export type Stock = z.infer<typeof stockSchema>;
