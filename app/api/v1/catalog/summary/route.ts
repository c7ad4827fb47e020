import { catalogQuerySchema, summarySchema } from "@/lib/catalog/admin-schema";
import { summarise } from "@/lib/catalog/server/versions";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Count a catalogue's entries",
  permission: "catalog:administer",
  query: catalogQuerySchema,
  answer: summarySchema,
  handle: ({ actor, query }) => summarise(actor, query.catalog),
});
