import { searchAnswerSchema, searchSchema } from "@/lib/catalog/schema";
import { searchCatalog } from "@/lib/catalog/server/search";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Search or browse the catalogue of medicines, with nothing in the URL",
  permission: "catalog:read",
  body: searchSchema,
  answer: searchAnswerSchema,
  handle: ({ actor, body }) => searchCatalog(actor, "medicines", body),
});
