import { newNoteSchema, noteSchema } from "@/lib/notes/schema";
import { addNote, listNotes } from "@/lib/notes/service";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List the notes that are for carers only",
  permission: "notes:use",
  query: pageQuerySchema,
  answer: pageOf(noteSchema),
  handle: ({ actor, params, query }) => listNotes(actor, params.patientId, query),
});

export const POST = route({
  summary: "Write a note for carers only",
  permission: "notes:use",
  body: newNoteSchema,
  answer: noteSchema,
  makes: true,
  handle: ({ actor, params, body }) => addNote(actor, params.patientId, body),
});
