import { entryDetailSchema, lookupSchema } from "@/lib/catalog/schema";
import { lookUp } from "@/lib/catalog/server/detail";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Read a catalogue entry by its id, its code or a barcode",
  permission: "catalog:read",
  body: lookupSchema,
  answer: entryDetailSchema,
  handle: ({ actor, body }) => lookUp(actor, body),
});
