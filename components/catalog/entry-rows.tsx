import { ChevronRight } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/shell/navigation";
import { RowList } from "@/components/ui/card";
import { fillingOf } from "@/lib/catalog/client/fill";
import { inLanguage } from "@/lib/catalog/client/store";
import type { Entry } from "@/lib/catalog/schema";
import { useDecimalMark } from "@/components/record/use-decimal-mark";

/** After the #, which the browser never sends to a server. */
export function entryHref({ id }: Pick<Entry, "id">): string {
  return `/medicines/catalog/entry#${id}`;
}

/** An entry's name, and beneath it what tells it from its neighbours. */
export function EntryLabel({ entry }: { entry: Entry }): ReactNode {
  const t = useTranslations();
  const { name, code, catalog, category, ingredients, purposes, retired } = entry;
  const filling = fillingOf(entry, useDecimalMark());
  const contents = category === "brand" && ingredients.map((each) => each.name).join(", ");
  const [purpose] = purposes;
  const facts = [
    retired && t("catalog.entry.retiredBadge"),
    catalog === "conditions" && code,
    filling.name === name && filling.strength,
    category && t(`catalogTerms.categories.${category}`),
    contents || (purpose && t(`catalogTerms.purposes.${purpose}`)),
  ];
  return (
    <span className="min-w-0 flex-1">
      <span className="block font-bold">{name}</span>
      <span className="block text-sm text-muted">{facts.filter(Boolean).join(" · ")}</span>
    </span>
  );
}

interface EntryRowsProps {
  entries: readonly Entry[];
  /** Keeps the name that a search matched, which may be in another language. */
  asFound?: boolean;
}

export function EntryRows({ entries, asFound }: EntryRowsProps): ReactNode {
  const locale = useLocale();
  return (
    <RowList>
      {entries.map((entry) => (
        <li key={entry.id}>
          <Link
            href={entryHref(entry)}
            className="flex min-h-16 items-center gap-3 rounded-2xl py-2.5 pr-2 pl-4"
          >
            <EntryLabel entry={asFound ? entry : inLanguage(entry, locale)} />
            <ChevronRight aria-hidden className="text-muted" />
          </Link>
        </li>
      ))}
    </RowList>
  );
}
