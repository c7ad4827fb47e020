import { useTranslations } from "next-intl";
import { useState } from "react";
import { v7 as newId } from "uuid";
import { request } from "@/lib/accounts/client/request";
import { useSaved } from "./context";
import type { SetupFormProps } from "./setup-form";

export type Kind = "sites" | "rooms" | "specialties" | "services";

export interface Entry {
  id: string;
  name: string;
  isArchived: boolean;
}

export function useArchiving(kind: Kind): (entry: Entry, isArchived: boolean) => Promise<void> {
  const t = useTranslations("setup.form");
  const saved = useSaved();
  return async ({ id, name }, isArchived) => {
    const path = `/api/v1/${kind}/${id}`;
    await request("PATCH", path, { isArchived });
    const undo = (): Promise<void> => request("PATCH", path, { isArchived: !isArchived });
    saved(t(isArchived ? "archived" : "restored", { name }), undo);
  };
}

interface EntryActions {
  save(fields: object): Promise<void>;
  archive: SetupFormProps["other"];
}

/** Saves a sheet's entry. A new one has its id from the start, so a second try adds no twin. */
export function useEntry(kind: Kind, entry: Entry | null, onClose: () => void): EntryActions {
  const t = useTranslations("setup.form");
  const [id] = useState(() => newId());
  const saved = useSaved();
  const setArchived = useArchiving(kind);
  return {
    async save(fields) {
      if (entry) await request("PATCH", `/api/v1/${kind}/${entry.id}`, fields);
      else await request("POST", `/api/v1/${kind}`, { ...fields, id });
      saved();
    },
    archive: entry
      ? { label: t("archive"), run: () => setArchived(entry, true).then(onClose) }
      : undefined,
  };
}
