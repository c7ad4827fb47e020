import { noteChangeSchema } from "@/lib/notes/schema";
import { changeNote } from "@/lib/notes/service";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Edit or remove one's own note",
  permission: "notes:use",
  body: noteChangeSchema,
  handle: ({ actor, params, body }) => changeNote(actor, params.patientId, params.id, body),
});
