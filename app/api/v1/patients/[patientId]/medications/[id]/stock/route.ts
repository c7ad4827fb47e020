import { route } from "@/lib/platform/http/route";
import { stockChangeSchema, stockSchema } from "@/lib/stock/schema";
import { getStock } from "@/lib/stock/server/read";
import { changeStock } from "@/lib/stock/server/settings";

export const GET = route({
  summary: "A medicine's stock, with its settings and warnings",
  permission: "stock:read",
  answer: stockSchema,
  handle: ({ actor, params }) => getStock(actor, params.patientId, params.id),
});

export const PATCH = route({
  summary: "Set the pack size, the prescription, or the days of warning",
  permission: "stock:keep",
  body: stockChangeSchema,
  answer: stockSchema,
  handle: ({ actor, params, body }) => changeStock(actor, params.patientId, params.id, body),
});
