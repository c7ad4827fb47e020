import { v7 as newId } from "uuid";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { seal, sealOptional } from "@/lib/platform/crypto/seal";
import { beginChange, isReplay } from "@/lib/platform/db/changes";
import { db, transaction } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { idInUse, notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { NewNote, Note, NoteChange } from "./schema";
import { toNote, WITH_AUTHOR } from "./server/rows";
import { MAX_NOTES } from "./vocabulary";

// Notes stay out of the record's history, which the patient reads.

const KEPT = { sealedText: { not: null } };

export async function listNotes(
  actor: Actor,
  patientId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<Note>> {
  await authorize(actor, "notes:use", patientId);
  const rows = await db().carerNote.findMany({
    where: { patientId, ...KEPT, id: { gt: parseCursor(uuid, cursor) } },
    include: WITH_AUTHOR,
    orderBy: { id: "asc" },
    take: limit + 1,
  });
  return toPage(rows.map(toNote), limit, (note) => note.id);
}

export async function addNote(
  actor: Actor,
  patientId: string,
  { id = newId(), text, writtenAt }: NewNote,
): Promise<Made<Note>> {
  await authorize(actor, "notes:use", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const known = await tx.carerNote.findUnique({ where: { id }, include: WITH_AUTHOR });
    if (known && known.patientId !== patientId) throw idInUse();
    if (known) return new Made(toNote(known), false);
    if ((await tx.carerNote.count({ where: { patientId, ...KEPT } })) >= MAX_NOTES) {
      throw new Problem(409, "tooManyNotes", `A record holds at most ${MAX_NOTES} notes.`);
    }

    const at = new Date(Math.min(Date.now(), writtenAt ? Date.parse(writtenAt) : Infinity));
    const written = { authorId: actor.accountId, sealedText: seal(text), writtenAt: at };
    const data = { ...written, id, patientId, sequence };
    return new Made(toNote(await tx.carerNote.create({ data, include: WITH_AUTHOR })));
  });
}

/** Edits, removes or brings back one's own note. Removing it erases its text. */
export async function changeNote(
  actor: Actor,
  patientId: string,
  id: string,
  { text, mutationId, baseVersion }: NoteChange,
): Promise<void> {
  await authorize(actor, "notes:use", patientId);
  await transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const row = await tx.carerNote.findFirst({ where: { patientId, id }, include: WITH_AUTHOR });
    if (!row) throw notFound("note");
    if (row.authorId !== actor.accountId) {
      throw new Problem(403, "forbidden", "Only its author can change a note.");
    }
    if (await isReplay(tx, patientId, mutationId)) return;
    const { version, author, editedAt, writtenAt, text: current } = toNote(row);
    if ((baseVersion ?? version) !== version) {
      if (current === (text ?? "")) return;
      const edits = { text: { by: author, at: editedAt ?? writtenAt } };
      throw new Problem(409, "stale", "The note was changed meanwhile.", { version, edits });
    }

    const changed = { sealedText: sealOptional(text), editedAt: new Date(), version: version + 1 };
    await tx.carerNote.update({ where: { id }, data: { ...changed, sequence } });
  });
}
