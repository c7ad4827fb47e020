import { suggestionsQuerySchema } from "@/lib/catalog/admin-schema";
import { newSuggestionSchema, suggestionSchema } from "@/lib/catalog/schema";
import { listSuggestions, suggest } from "@/lib/catalog/server/suggestions";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List suggestions for the catalogues",
  permission: "catalog:administer",
  query: suggestionsQuerySchema,
  answer: pageOf(suggestionSchema),
  handle: ({ actor, query }) => listSuggestions(actor, query),
});

export const POST = route({
  summary: "Suggest a missing entry, a barcode or a correction",
  permission: "catalog:suggest",
  body: newSuggestionSchema,
  answer: suggestionSchema,
  makes: true,
  handle: ({ actor, body }) => suggest(actor, body),
});
