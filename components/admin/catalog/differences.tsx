import { Pencil, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { Badge } from "@/components/ui/badge";
import type { Difference } from "@/lib/catalog/admin-schema";
import type { Field } from "@/lib/catalog/content";
import type { Page } from "@/lib/platform/http/page";
import { Pager } from "../pager";
import { usePages } from "../use-pages";
import { API, EntryLink } from "./place";

/** The fields whose values are keys, and where their words are. */
const WORDS: Partial<Record<Field, string>> = {
  level: "catalogTerms.levels",
  category: "catalogTerms.categories",
  purposes: "catalogTerms.purposes",
  forms: "medicines.forms",
  retired: "catalogAdmin.versions.retired",
};

function Value({ field, text }: { field: Field; text: string | null }): ReactNode {
  const t = useTranslations();
  if (text === null) return t("catalogAdmin.versions.empty");
  if (field.endsWith("FileId")) return t("catalogAdmin.versions.file");
  if (!WORDS[field]) return text;
  const keys = text.split(" | ").map((key) => `${WORDS[field]}.${key}` as "common.on");
  return keys.map((key) => t(key)).join(", ");
}

function Change({ field, before, after }: Difference["fields"][number]): ReactNode {
  const t = useTranslations("catalogAdmin");
  return (
    <div className="grid gap-x-3 gap-y-1 pb-2 text-sm *:min-w-0 sm:grid-cols-[10rem_1fr_1fr]">
      <dt className="font-bold sm:py-1">{t(`fields.${field}`)}</dt>
      <dd className="rounded-lg bg-page px-2 py-1">
        <span className="text-muted">{t("versions.before")} </span>
        <Value field={field} text={before} />
      </dd>
      <dd className="rounded-lg bg-soft px-2 py-1">
        <span className="text-muted">{t("versions.after")} </span>
        <Value field={field} text={after} />
      </dd>
    </div>
  );
}

export function Differences({ versionId }: { versionId: string }): ReactNode {
  const t = useTranslations("catalogAdmin.versions");
  const pages = usePages<Page<Difference>>(`${API}/versions/${versionId}/changes`, {});
  return (
    <div className="flex flex-col gap-2 px-4 pb-4 sm:pl-17">
      <RemoteState remote={pages} />
      <ul>
        {pages.value?.items.map(({ entryId, code, name, isAdded, fields }) => (
          <li key={entryId} className="border-t border-line">
            <div className="flex flex-wrap items-center gap-x-3">
              <Badge tone={isAdded ? "ok" : "info"} icon={isAdded ? Plus : Pencil}>
                {t(isAdded ? "added" : "changed")}
              </Badge>
              <EntryLink entryId={entryId} className="link flex min-h-11 min-w-0 items-center">
                {name}
              </EntryLink>
              <span className="text-sm text-muted">{code}</span>
            </div>
            {fields.length > 0 && (
              <dl>
                {fields.map((change) => (
                  <Change key={change.field} {...change} />
                ))}
              </dl>
            )}
          </li>
        ))}
      </ul>
      <Pager pages={pages} />
    </div>
  );
}
