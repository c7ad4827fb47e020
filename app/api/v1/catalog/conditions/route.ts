import { searchAnswerSchema, searchSchema } from "@/lib/catalog/schema";
import { searchCatalog } from "@/lib/catalog/server/search";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Search or browse the catalogue of conditions",
  permission: "catalog:read",
  query: searchSchema,
  answer: searchAnswerSchema,
  handle: ({ actor, query }) => searchCatalog(actor, "conditions", query),
});
