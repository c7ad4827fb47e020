import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { v7 as newId } from "uuid";
import { useItems } from "@/components/record/use-items";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import { findByName, followed } from "@/lib/elsewhere/form";
import type { Professional } from "@/lib/elsewhere/schema";
import { MAX_LENGTH } from "@/lib/elsewhere/vocabulary";
import { addEntry, editEntry, removeEntry } from "@/lib/elsewhere/writes";
import { useEntries } from "./use-entries";
import { WhereaboutsFields } from "./whereabouts-fields";

const BLANK = { name: "", specialty: "", place: "", address: "", phone: "" };

interface ProfessionalSheetProps {
  former: Professional | null;
  onClose: () => void;
}

export function ProfessionalSheet({ former, onClose }: ProfessionalSheetProps): ReactNode {
  const t = useTranslations("elsewhere.people");
  const entries = useEntries();
  const known = useItems("professionals") ?? [];
  const visits = useItems("outsideVisits") ?? [];
  const [typed, setTyped] = useState(() => former ?? { ...BLANK, id: newId() });
  const [fault, setFault] = useState<"noName" | "twice" | null>(null);

  function add(entry: Professional): Promise<void> {
    const about = entries.about("professionals", "added", entry.name);
    const { writes: removal } = removeEntry(
      entries.about("professionals", "removed", entry.name),
      entry,
    );
    return entries.commit(about, { writes: [addEntry(about, entry)], reverse: () => removal });
  }

  /** Visits that are still to come follow a new address or number. Past ones stay as they were. */
  function edit(before: Professional, after: Professional): Promise<void> {
    const about = entries.about("professionals", "changed", after.name);
    const following = visits
      .filter(({ outcome, start }) => outcome === "planned" && Date.parse(start) > Date.now())
      .map((visit) => {
        const aboutVisit = entries.about("outsideVisits", "changed", visit.title);
        return editEntry(aboutVisit, visit, followed(visit, before, after));
      });
    return entries.commit(about, editEntry(about, before, after), ...following);
  }

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    const trimmed = Object.entries(typed).map(([name, text]) => [name, text.trim()]);
    const entry = Object.fromEntries(trimmed) as Professional;
    const others = known.filter(({ id }) => id !== entry.id);
    if (!entry.name) return setFault("noName");
    if (entry.name !== former?.name && findByName(others, entry.name)) return setFault("twice");
    await (former ? edit(former, entry) : add(entry));
    onClose();
  }

  async function remove(entry: Professional): Promise<void> {
    const about = entries.about("professionals", "removed", entry.name);
    await entries.commit(about, removeEntry(about, entry));
    onClose();
  }

  return (
    <Sheet title={t(former ? "edit" : "add")} onClose={onClose}>
      <form onSubmit={submit} className="flex flex-col gap-3">
        {(["name", "specialty"] as const).map((name) => (
          <TextField
            key={name}
            label={t(name)}
            error={name === "name" && fault ? t(fault) : null}
            maxLength={MAX_LENGTH.name}
            autoComplete="off"
            value={typed[name]}
            onChange={(event) => setTyped({ ...typed, [name]: event.target.value })}
          />
        ))}
        <WhereaboutsFields value={typed} onChange={(change) => setTyped({ ...typed, ...change })} />
        {former && <p className="text-sm text-muted">{t("follows")}</p>}
        <Button type="submit">{t("save")}</Button>
        {former && (
          <Button variant="quiet" onClick={() => remove(former)}>
            {t("remove")}
          </Button>
        )}
      </form>
    </Sheet>
  );
}
