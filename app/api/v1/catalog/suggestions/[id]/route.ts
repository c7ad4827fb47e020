import { decisionSchema } from "@/lib/catalog/admin-schema";
import { suggestionSchema } from "@/lib/catalog/schema";
import { decide } from "@/lib/catalog/server/decide";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Approve, reject or reopen a suggestion",
  permission: "catalog:administer",
  body: decisionSchema,
  answer: suggestionSchema,
  handle: ({ actor, params, body }) => decide(actor, params.id, body),
});
