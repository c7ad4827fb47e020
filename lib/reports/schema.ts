import { z } from "zod";
import { rangeQuerySchema } from "@/lib/doses/schema";
import { LOCALES } from "@/lib/platform/i18n/locales";
import { PAPERS } from "@/lib/platform/pdf/vocabulary";

export const printQuerySchema = z.object({
  locale: z.enum(LOCALES).optional().describe("The account's language, unless given"),
  paper: z.enum(PAPERS).default("a4"),
});

export const reportQuerySchema = rangeQuerySchema.safeExtend(printQuerySchema.shape);

export type PrintQuery = z.infer<typeof printQuerySchema>;
export type ReportQuery = z.infer<typeof reportQuerySchema>;
