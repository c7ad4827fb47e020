import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Combobox } from "@/components/ui/combobox";
import type { FieldText } from "@/components/ui/field";
import type { Entry } from "@/lib/catalog/schema";
import type { Catalog } from "@/lib/catalog/vocabulary";
import { EntryLabel } from "./entry-rows";
import { useSearch } from "./use-search";

const SHORTEST_QUERY = 2;
const SHOWN = 5;

interface EntryFieldProps extends FieldText {
  catalog: Catalog;
  value: string;
  onType: (text: string) => void;
  onChoose: (entry: Entry) => void;
}

/** Free text, with the catalogue's entries on offer. */
export function EntryField({ catalog, ...field }: EntryFieldProps): ReactNode {
  const t = useTranslations("catalog.search");
  const query = field.value.trim().length >= SHORTEST_QUERY ? { q: field.value } : null;
  const { items, corrected, isLocal } = useSearch(catalog, query, SHOWN);
  const remarks = [corrected && t("similar"), isLocal && t("local")].filter(Boolean).join(" ");
  return (
    <Combobox
      {...field}
      spellCheck={false}
      options={items}
      listLabel={t("suggestions")}
      remark={remarks || t("optional")}
      announcement={`${t("found", { count: items.length })} ${remarks}`}
      renderOption={(entry) => <EntryLabel entry={entry} />}
    />
  );
}
