import { entryEditSchema } from "@/lib/catalog/admin-schema";
import { entryDetailSchema } from "@/lib/catalog/schema";
import { editEntry } from "@/lib/catalog/server/edit";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Edit, retire or restore a catalogue entry",
  permission: "catalog:administer",
  body: entryEditSchema,
  answer: entryDetailSchema,
  handle: ({ actor, params, body }) => editEntry(actor, params.id, body),
});
