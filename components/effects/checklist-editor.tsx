import { ListPlus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useReversible } from "@/components/today/use-answer";
import { Button, IconButton } from "@/components/ui/button";
import { RowList, Section } from "@/components/ui/card";
import { isListed, untracked } from "@/lib/effects/checklist";
import { MAX_CHECKLIST_LENGTH } from "@/lib/effects/vocabulary";
import type { Medication } from "@/lib/medications/schema";
import { OwnWords } from "./own-words";
import { useChecklist } from "./use-checklist";

export function ChecklistEditor({ medication }: { medication: Medication }): ReactNode {
  const t = useTranslations("effects.checklist");
  const canEdit = useRecord().can("effects:report");
  const commit = useReversible();
  const checklist = useChecklist(medication);
  const [typed, setTyped] = useState("");
  const [fault, setFault] = useState<"blank" | "listed" | "full" | null>(null);
  if (!checklist) return null;
  const { names, page, edit } = checklist;
  const missing = untracked(names, page?.names ?? []);

  function add(more: string[]): Promise<void> {
    return commit([edit({ add: more })], t("added", { count: more.length }));
  }

  async function addTyped(): Promise<void> {
    const name = typed.trim();
    if (!name) return setFault("blank");
    if (isListed(names, name)) return setFault("listed");
    if (names.length >= MAX_CHECKLIST_LENGTH) return setFault("full");
    await add([name]);
    setTyped("");
  }

  function type(value: string): void {
    setTyped(value);
    setFault(null);
  }

  return (
    <Section title={t("title")}>
      <p className="-mt-2 text-sm text-muted">
        {t(names.length > 0 ? "hint" : "empty")} {page && t("source", { source: page.source })}
      </p>
      {names.length > 0 && (
        <RowList>
          {names.map((name) => (
            <li key={name} className="flex min-h-13 items-center gap-2 pr-1 pl-4">
              <span className="min-w-0 flex-1 py-2">{name}</span>
              {canEdit && (
                <IconButton
                  icon={X}
                  label={t("remove", { name })}
                  onClick={() => commit([edit({ remove: [name] })], t("removed", { name }))}
                />
              )}
            </li>
          ))}
        </RowList>
      )}
      {canEdit && (
        <OwnWords
          label={t("add")}
          error={fault && t(`fault.${fault}`, { most: MAX_CHECKLIST_LENGTH })}
          value={typed}
          onChange={type}
          onAdd={addTyped}
        />
      )}
      {canEdit && missing.length > 0 && (
        <Button variant="soft" size="small" icon={ListPlus} onClick={() => add(missing)}>
          {t("addFromPage", { count: missing.length })}
        </Button>
      )}
    </Section>
  );
}
