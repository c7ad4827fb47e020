import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { TextArea } from "@/components/ui/field";
import { MAX_NOTE_LENGTH } from "@/lib/notes/vocabulary";

interface NoteFormProps {
  label: string;
  action: string;
  initial: string;
  onType?: (text: string) => unknown;
  onSubmit: (text: string) => Promise<unknown>;
}

export function NoteForm({ label, action, initial, onType, onSubmit }: NoteFormProps): ReactNode {
  const t = useTranslations("notes");
  const [text, setText] = useState(initial);
  const [isBlank, setBlank] = useState(false);
  const [isSaving, setSaving] = useState(false);

  function type(typed: string): void {
    setText(typed);
    setBlank(false);
    onType?.(typed);
  }

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (!text.trim()) return setBlank(true);
    setSaving(true);
    await onSubmit(text.trim()).finally(() => setSaving(false));
    type("");
  }

  return (
    <form onSubmit={submit} className="flex flex-col gap-3">
      <TextArea
        label={label}
        error={isBlank ? t("blank") : null}
        maxLength={MAX_NOTE_LENGTH}
        value={text}
        onChange={(event) => type(event.target.value)}
      />
      <Button type="submit" disabled={isSaving}>
        {action}
      </Button>
    </form>
  );
}
