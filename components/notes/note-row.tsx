import { Pencil, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useName } from "@/components/history/use-name";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { IconButton } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import type { Note } from "@/lib/notes/schema";
import { NoteForm } from "./note-form";
import { useNoteActions } from "./use-note-actions";

export function NoteRow({ note }: { note: Note }): ReactNode {
  const t = useTranslations("notes");
  const words = useWords();
  const nameOf = useName();
  const toast = useToast();
  const { change } = useNoteActions();
  const isMine = note.author?.id === useRecord().account.id;
  // The note as it stood on opening, so that a change from elsewhere is noticed.
  const [edited, setEdited] = useState<Note | null>(null);

  async function save(seen: Note, text: string | null): Promise<void> {
    if (text !== seen.text)
      toast({ text: t(text ? "saved" : "removed"), undo: await change(seen, text) });
    setEdited(null);
  }

  return (
    <li className="flex flex-col gap-1 px-4 py-3">
      <div className="flex flex-wrap items-center">
        <p className="min-w-0 flex-[1_1_9rem] text-sm text-muted">
          <b className="block text-ink">{nameOf(note.author)}</b>
          {words.moment(Date.parse(note.writtenAt))}
          {note.editedAt && ` · ${t("edited")}`}
        </p>
        {isMine && (
          <IconButton
            icon={Pencil}
            label={t("edit")}
            className="text-brand"
            onClick={() => setEdited(note)}
          />
        )}
        {isMine && (
          <IconButton
            icon={Trash2}
            label={t("remove")}
            className="-mr-2 text-brand"
            onClick={() => save(note, null)}
          />
        )}
      </div>
      <p className="whitespace-pre-line">{note.text}</p>
      {edited && (
        <Sheet title={t("edit")} onClose={() => setEdited(null)}>
          <NoteForm
            label={t("text")}
            action={t("save")}
            initial={edited.text}
            onSubmit={(text) => save(edited, text)}
          />
        </Sheet>
      )}
    </li>
  );
}
