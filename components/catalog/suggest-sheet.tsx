import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { FieldError, TextArea, TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import { suggest } from "@/lib/catalog/client/suggestions";
import { type Catalog, CATALOG_LIMITS as LIMITS } from "@/lib/catalog/vocabulary";

interface SuggestSheetProps {
  catalog: Catalog;
  /** The entry to correct. Without one, a missing entry is suggested. */
  entryId?: string;
  name?: string;
  onClose: () => void;
}

export function SuggestSheet({
  catalog,
  entryId,
  onClose,
  ...given
}: SuggestSheetProps): ReactNode {
  const t = useTranslations("catalog.suggest");
  const { account } = useRecord();
  const toast = useToast();
  const [name, setName] = useState(given.name ?? "");
  const [note, setNote] = useState("");
  const [state, setState] = useState<"open" | "blank" | "sending" | "refused">("open");

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (!(entryId ? note : name).trim()) return setState("blank");
    setState("sending");
    const words = { name: name.trim() || undefined, note: note.trim() || undefined };
    const outcome = await suggest(account.id, { catalog, entryId, ...words });
    if (outcome === "refused") return setState(outcome);
    toast({ text: t(outcome) });
    onClose();
  }

  return (
    <Sheet title={t(entryId ? "correction" : "missing")} onClose={onClose}>
      <form noValidate onSubmit={(event) => void submit(event)} className="flex flex-col gap-4">
        <p className="text-sm text-muted">{t("who")}</p>
        {!entryId && (
          <TextField
            label={t("name")}
            error={state === "blank" ? t("nameNeeded") : null}
            autoComplete="off"
            maxLength={LIMITS.term}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
        )}
        <TextArea
          label={t(entryId ? "wrong" : "note")}
          error={entryId && state === "blank" ? t("noteNeeded") : null}
          maxLength={LIMITS.note}
          value={note}
          onChange={(event) => setNote(event.target.value)}
        />
        {state === "refused" && <FieldError>{t("refused")}</FieldError>}
        <Button type="submit" disabled={state === "sending"}>
          {t("send")}
        </Button>
      </form>
    </Sheet>
  );
}
