import { useTranslations } from "next-intl";
import { v7 as newId } from "uuid";
import { useRecord } from "@/components/record/context";
import type { Note } from "@/lib/notes/schema";
import { itemWrite } from "@/lib/offline/items";
import { toIso } from "@/lib/platform/time/zone";

interface NoteActions {
  add(text: string): Promise<void>;
  /** With null, removes it. Answers with the way to undo that. */
  change(note: Note, text: string | null): Promise<() => Promise<unknown>>;
}

export function useNoteActions(): NoteActions {
  const t = useTranslations("notes.write");
  const { account, patient, save } = useRecord();

  const change: NoteActions["change"] = async (note, text) => {
    const body = { text, baseVersion: note.version, mutationId: newId() };
    const after = {
      ...note,
      text: text ?? "",
      version: note.version + 1,
      editedAt: toIso(Date.now()),
    };
    await save(
      itemWrite("notes", {
        patientId: patient.id,
        itemId: note.id,
        label: t(text ? "changed" : "removed"),
        request: { method: "PATCH", path: `/notes/${note.id}`, body },
        shows: text ? after : null,
      }),
    );
    return () => change(after, note.text);
  };

  function add(text: string): Promise<void> {
    const body = { id: newId(), text, writtenAt: toIso(Date.now()) };
    return save(
      itemWrite("notes", {
        patientId: patient.id,
        itemId: body.id,
        label: t("added"),
        request: { method: "POST", path: "/notes", body },
        shows: {
          ...body,
          author: { id: account.id, name: account.name },
          editedAt: null,
          version: 1,
        },
      }),
    );
  }

  return { add, change };
}
