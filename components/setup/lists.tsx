import { ArchiveRestore, Pencil, Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { ClinicFailure } from "@/components/clinic/failure";
import { Button, IconButton } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { type Entry, type Kind, useArchiving } from "./use-entry";

export const ROW_CLASS = "flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-2.5";

export function inUse<T extends { isArchived: boolean }>(all: T[]): T[] {
  return all.filter(({ isArchived }) => !isArchived);
}

interface PartHeadProps {
  title: string;
  text?: string;
  addLabel: string;
  onAdd: () => void;
}

export function PartHead({ title, text, addLabel, onAdd }: PartHeadProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <div className="min-w-0 flex-[1_1_16rem]">
        <h2 className="text-xl font-bold">{title}</h2>
        {text && <p className="text-sm text-muted">{text}</p>}
      </div>
      <Button size="small" icon={Plus} onClick={onAdd}>
        {addLabel}
      </Button>
    </div>
  );
}

export function ChangeButton({ name, onClick }: { name: string; onClick: () => void }): ReactNode {
  const t = useTranslations("setup.form");
  return (
    <Button
      variant="soft"
      size="small"
      icon={Pencil}
      aria-label={t("changeOne", { name })}
      onClick={onClick}
    >
      {t("change")}
    </Button>
  );
}

export function AddButton({ label, onClick }: { label: string; onClick: () => void }): ReactNode {
  return (
    <Button variant="soft" size="small" icon={Plus} className="self-start" onClick={onClick}>
      {label}
    </Button>
  );
}

interface RemovableProps {
  text: string;
  hint?: string;
  onRemove: () => Promise<unknown>;
}

export function Removable({ text, hint, onRemove }: RemovableProps): ReactNode {
  const t = useTranslations("setup.form");
  const { failure, run } = useTask();
  return (
    <li>
      <div className="flex items-center gap-2">
        <p className="min-w-0 flex-1">
          {text}
          {hint && <span className="block text-sm text-muted">{hint}</span>}
        </p>
        <IconButton icon={X} label={t("removeOne", { name: text })} onClick={() => run(onRemove)} />
      </div>
      <ClinicFailure failure={failure} />
    </li>
  );
}

export function Archived({ kind, all }: { kind: Kind; all: Entry[] }): ReactNode {
  const t = useTranslations("setup.form");
  const setArchived = useArchiving(kind);
  const { failure, run } = useTask();
  const archived = all.filter(({ isArchived }) => isArchived);
  if (archived.length === 0) return null;
  return (
    <Disclosure title={t("archivedList", { count: archived.length })}>
      <ul className="flex flex-col gap-2">
        {archived.map((entry) => (
          <li key={entry.id} className="flex flex-wrap items-center gap-2">
            <span className="min-w-0 flex-1">{entry.name}</span>
            <Button
              variant="soft"
              size="small"
              icon={ArchiveRestore}
              aria-label={t("restoreOne", { name: entry.name })}
              onClick={() => run(() => setArchived(entry, false))}
            >
              {t("restore")}
            </Button>
          </li>
        ))}
      </ul>
      <ClinicFailure failure={failure} />
    </Disclosure>
  );
}
