import { route } from "@/lib/platform/http/route";
import { foundSchema, searchSchema } from "@/lib/registry/schema";
import { searchPatients } from "@/lib/registry/server/search";

export const POST = route({
  summary: "Find the clinic's patients. A POST, so that the terms stay out of URLs",
  permission: "registry:search",
  body: searchSchema,
  answer: foundSchema,
  handle: ({ actor, body }) => searchPatients(actor, body),
});
