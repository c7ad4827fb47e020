import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { ChoiceGroup } from "@/components/ui/choice";
import type { SearchAnswer } from "@/lib/catalog/schema";
import type { Catalog } from "@/lib/catalog/vocabulary";
import { SearchBox } from "../search-box";
import { usePages } from "../use-pages";
import { EntryLabel } from "./entry-rows";
import { API } from "./place";

const MOST_SHOWN = 4;

interface EntryPickerProps {
  catalog: Catalog;
  legend: string;
  /** The label of the choice of no entry. */
  none: string;
  startsWith?: string;
  exceptId?: string;
  value: string;
  onChange: (entryId: string) => void;
}

/** Chooses one entry by searching, or none, which is "". */
export function EntryPicker(props: EntryPickerProps): ReactNode {
  const { catalog, legend, none, startsWith = "", exceptId, value, onChange } = props;
  const t = useTranslations("catalogAdmin.entries");
  const [q, setQ] = useState(startsWith);
  const pages = usePages<SearchAnswer>(`${API}/${catalog}`, { q, locale: useLocale() });
  const found = (q && pages.value?.items) || [];
  const options = found
    .filter(({ id }) => id !== exceptId)
    .slice(0, MOST_SHOWN)
    .map((entry) => ({ value: entry.id, label: <EntryLabel entry={entry} /> }));

  function search(text: string): void {
    setQ(text);
    // Else an entry that is no longer shown would stay chosen.
    onChange("");
  }

  return (
    <>
      <SearchBox label={t(`search.${catalog}`)} startsWith={startsWith} onSearch={search} />
      <ChoiceGroup
        {...{ legend, value, onChange }}
        options={[{ value: "", label: none }, ...options]}
      />
      {q && <RemoteState remote={pages} />}
    </>
  );
}
