import { unsealOptional } from "@/lib/platform/crypto/seal";
import type { Collection } from "@/lib/platform/db/collection";
import type { Prisma } from "@/lib/platform/db/db";
import { type Note, noteSchema } from "../schema";

export const WITH_AUTHOR = { author: { select: { id: true, name: true } } } as const;

export function toNote(row: Prisma.CarerNoteGetPayload<{ include: typeof WITH_AUTHOR }>): Note {
  return {
    id: row.id,
    author: row.author,
    text: unsealOptional(row.sealedText) ?? "",
    writtenAt: row.writtenAt.toISOString(),
    editedAt: row.editedAt?.toISOString() ?? null,
    version: row.version,
  };
}

export const notes: Collection<Note> = {
  schema: noteSchema,
  permission: "notes:use",
  async read(tx, since) {
    const rows = await tx.carerNote.findMany({ ...since, include: WITH_AUTHOR });
    return rows.map((row) => {
      return { id: row.id, sequence: row.sequence, item: row.sealedText ? toNote(row) : null };
    });
  },
};
