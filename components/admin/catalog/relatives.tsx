import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { Section } from "@/components/ui/card";
import type { EntryDetail, SearchAnswer } from "@/lib/catalog/schema";
import { Pager } from "../pager";
import { usePages } from "../use-pages";
import { EntryRows } from "./entry-rows";
import { API } from "./place";

function Children({ entry: { id, catalog, childCount } }: { entry: EntryDetail }): ReactNode {
  const t = useTranslations("catalogAdmin.entry.children");
  const pages = usePages<SearchAnswer>(`${API}/${catalog}`, { parent: id, locale: useLocale() });
  return (
    <Section title={t(catalog, { count: childCount })}>
      <RemoteState remote={pages} />
      <EntryRows entries={pages.value?.items ?? []} />
      <Pager pages={pages} />
    </Section>
  );
}

export function Relatives({ entry }: { entry: EntryDetail }): ReactNode {
  const t = useTranslations("catalogAdmin.entry");
  return (
    <>
      {entry.equivalents.length > 0 && (
        <Section title={t("equivalents")}>
          <EntryRows entries={entry.equivalents} />
        </Section>
      )}
      {entry.childCount > 0 && <Children entry={entry} />}
    </>
  );
}
