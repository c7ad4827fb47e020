import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { CATALOG_LIMITS } from "@/lib/catalog/vocabulary";
import { EntryEditing, Line, Lines } from "./entry-inputs";
import { MedicineFields } from "./medicine-fields";
import { Panel } from "./panel";
import { Refusal } from "./refusal";
import { type EntryFormProps, useEntryForm } from "./use-entry-form";

export function EntryForm(props: EntryFormProps): ReactNode {
  const t = useTranslations("catalogAdmin");
  const { catalog, entry } = props;
  const editing = useEntryForm(props);
  const { fault, failure, busy, isChanged } = editing;
  const [code, setCode] = useState("");
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [failure]);

  return (
    <form
      ref={form}
      noValidate
      className="flex min-w-0 flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        void editing.save(code.trim());
      }}
    >
      <EntryEditing value={editing}>
        <Panel title={t("entry.names")}>
          {!entry && (
            <TextField
              label={t("entry.code")}
              hint={t(`entry.codeHint.${catalog}`)}
              error={fault?.field === "code" ? fault.text : null}
              maxLength={CATALOG_LIMITS.code}
              value={code}
              onChange={(event) => setCode(event.target.value)}
            />
          )}

          <Line field="nameEn" />
          <Line field="namePt" />

          <Lines field="synonyms" />
        </Panel>
        {catalog === "medicines" && <MedicineFields />}
      </EntryEditing>
      <div className={`flex flex-col gap-2 bg-page py-2 ${isChanged ? "sticky bottom-0" : ""}`}>
        {!fault && <Refusal failure={failure} />}
        <div className="flex items-center gap-3">
          <Button type="submit" aria-busy={busy} className="min-w-36">
            {t(entry ? "entry.save" : "entries.add")}
          </Button>
          {isChanged && <p className="text-sm text-muted">{t("entry.unsaved")}</p>}
        </div>
      </div>
    </form>
  );
}
