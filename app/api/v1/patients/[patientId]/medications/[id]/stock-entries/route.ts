import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { newStockEntrySchema, stockEntrySchema } from "@/lib/stock/schema";
import { recordStockEntry } from "@/lib/stock/server/entries";
import { listStockEntries } from "@/lib/stock/server/read";

export const GET = route({
  summary: "List a medicine's refills, counts and undos, in order of arrival",
  permission: "stock:read",
  query: pageQuerySchema,
  answer: pageOf(stockEntrySchema),
  handle: ({ actor, params, query }) => listStockEntries(actor, params.patientId, params.id, query),
});

export const POST = route({
  summary: "Record a refill or a count, or undo an entry",
  permission: "stock:keep",
  body: newStockEntrySchema,
  answer: stockEntrySchema,
  makes: true,
  handle: ({ actor, params, body }) => recordStockEntry(actor, params.patientId, params.id, body),
});
