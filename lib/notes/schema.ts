import { z } from "zod";
import { instant, text, uuid } from "@/lib/platform/http/fields";
import { MAX_NOTE_LENGTH } from "./vocabulary";

const noteText = text(MAX_NOTE_LENGTH).min(1);

export const noteSchema = z.object({
  id: uuid,
  author: z.object({ id: uuid, name: z.string() }).nullable(),
  text: z.string(),
  writtenAt: instant,
  editedAt: instant.nullable(),
  version: z.int(),
});

export const newNoteSchema = z.object({
  id: uuid.optional(),
  text: noteText,
  writtenAt: instant.optional().describe("Now, unless given"),
});

export const noteChangeSchema = z.object({
  text: noteText.nullable().describe("Null removes the note, and a text brings it back"),
  mutationId: uuid.optional(),
  baseVersion: z.int().min(1).optional().describe("Refused with 409 unless it is the note's"),
});

export type Note = z.infer<typeof noteSchema>;
export type NewNote = z.infer<typeof newNoteSchema>;
export type NoteChange = z.infer<typeof noteChangeSchema>;
