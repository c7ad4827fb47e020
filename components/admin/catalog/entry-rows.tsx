import { Archive, ChevronRight, FileText } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { RowList } from "@/components/ui/card";
import type { Entry } from "@/lib/catalog/schema";
import { STARTER_SOURCE } from "@/lib/catalog/vocabulary";
import { EntryLink } from "./place";

/** A starter entry that an import has renamed credits both. */
export function useCredit(): (entry: Entry) => string {
  const t = useTranslations("catalogTerms.origins");
  return ({ origin, source }) => {
    if (origin === "imported") return source;
    return origin === "starter" && source !== STARTER_SOURCE
      ? `${source} + ${t(origin)}`
      : t(origin);
  };
}

/** A name, and enough beneath it to tell two of one name apart. */
export function EntryLabel({ entry }: { entry: Entry }): ReactNode {
  const t = useTranslations("catalogTerms");
  const credit = useCredit();
  const { catalog, code, name, level, category } = entry;
  const facts = [t(`levels.${level}`), category && t(`categories.${category}`), credit(entry)];
  return (
    <span className="block min-w-0 flex-1">
      <span className="line-clamp-3">
        {catalog === "conditions" && <b className="mr-1 tabular-nums">{code} </b>}
        <span className={catalog === "medicines" ? "font-bold" : undefined}>{name}</span>
      </span>
      <span className="block text-sm font-normal text-muted">
        {facts.filter(Boolean).join(" · ")}
      </span>
    </span>
  );
}

export function EntryRows({ entries }: { entries: Entry[] }): ReactNode {
  const t = useTranslations("catalogAdmin.entries");
  if (entries.length === 0) return null;
  return (
    <RowList className="overflow-hidden">
      {entries.map((entry) => (
        <li key={entry.id}>
          <EntryLink
            entryId={entry.id}
            className="flex min-h-11 items-center gap-2 px-4 py-2 -outline-offset-3 hover:bg-soft"
          >
            <EntryLabel entry={entry} />
            {entry.page && !entry.retired && (
              <Badge tone="info" icon={FileText}>
                {t("hasPage")}
              </Badge>
            )}
            {entry.retired && (
              <Badge tone="warn" icon={Archive}>
                {t("retired")}
              </Badge>
            )}
            <ChevronRight aria-hidden size="1.2em" className="text-muted" />
          </EntryLink>
        </li>
      ))}
    </RowList>
  );
}
