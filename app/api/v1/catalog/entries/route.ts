import { newEntrySchema } from "@/lib/catalog/admin-schema";
import { entryDetailSchema } from "@/lib/catalog/schema";
import { addEntry } from "@/lib/catalog/server/edit";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Add an entry of the clinic's own",
  permission: "catalog:administer",
  body: newEntrySchema,
  answer: entryDetailSchema,
  makes: true,
  handle: ({ actor, body }) => addEntry(actor, body),
});
