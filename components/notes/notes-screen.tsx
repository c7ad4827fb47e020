import { EyeOff, NotebookPen } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";
import { useItems } from "@/components/record/use-items";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/states";
import { NoteForm } from "./note-form";
import { NoteRow } from "./note-row";
import { useNoteActions } from "./use-note-actions";

const SHOWN_AT_ONCE = 30;

export default function NotesScreen(): ReactNode {
  const t = useTranslations("notes");
  const { patient } = useRecord();
  const { add } = useNoteActions();
  const draft = useDraft<string>(`note:${patient.id}`);
  const notes = useItems("notes")?.toSorted(
    (a, b) => Date.parse(b.writtenAt) - Date.parse(a.writtenAt),
  );
  const [count, setCount] = useState(SHOWN_AT_ONCE);

  return (
    <Screen title={t("title")} back="/health">
      <Notice tone="info" icon={EyeOff}>
        {t("private", { name: patient.name })}
      </Notice>
      {draft.stored !== undefined && (
        <NoteForm
          label={t("new")}
          action={t("add")}
          initial={draft.stored ?? ""}
          onType={draft.store}
          onSubmit={add}
        />
      )}
      {notes?.length === 0 && (
        <EmptyState icon={NotebookPen} title={t("empty")} text={t("emptyText")} />
      )}
      <RowList className="mt-2 empty:hidden">
        {notes?.slice(0, count).map((note) => (
          <NoteRow key={note.id} note={note} />
        ))}
      </RowList>
      {notes && notes.length > count && (
        <Button variant="secondary" onClick={() => setCount(count + SHOWN_AT_ONCE)}>
          {t("older")}
        </Button>
      )}
    </Screen>
  );
}
