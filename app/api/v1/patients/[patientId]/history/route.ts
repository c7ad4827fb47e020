import { historyEntrySchema, historyQuerySchema } from "@/lib/history/schema";
import { listHistory } from "@/lib/history/server/read";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Who changed what in a record, from what, and why, newest first",
  permission: "history:read",
  query: historyQuerySchema,
  answer: pageOf(historyEntrySchema),
  handle: ({ actor, params, query }) => listHistory(actor, params.patientId, query),
});
