import { Plus, SearchX } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/states";
import type { Summary } from "@/lib/catalog/admin-schema";
import type { SearchAnswer } from "@/lib/catalog/schema";
import type { Catalog } from "@/lib/catalog/vocabulary";
import { Pager } from "../pager";
import { SearchBox } from "../search-box";
import { usePages } from "../use-pages";
import { EntryFilters } from "./entry-filters";
import { EntryRows } from "./entry-rows";
import { amendPlace, API, EntryLink, NEW_ENTRY, PlaceLink, usePlace } from "./place";

interface EntriesProps {
  catalog: Catalog;
  summary: Summary | null;
}

export function Entries({ catalog, summary }: EntriesProps): ReactNode {
  const t = useTranslations("catalogAdmin.entries");
  const { q, show, category, purpose } = usePlace();
  const isOutline = catalog === "conditions" && !q && !show;
  const pages = usePages<SearchAnswer>(`${API}/${catalog}`, {
    ...{ q, category, purpose, locale: useLocale() },
    ...(show === "retired" ? { retired: "only" } : { origin: show }),
    parent: isOutline ? "none" : undefined,
  });
  const { items, corrected } = pages.value ?? {};

  return (
    <>
      {summary?.imported === 0 && (
        <Notice tone="info">
          <p>
            {t("onlyStarter")}{" "}
            <PlaceLink to={{ tab: "import" }} className="link">
              {t("importOne")}
            </PlaceLink>
          </p>
        </Notice>
      )}
      <div className="flex flex-wrap items-center justify-between gap-3">
        <div className="flex-[1_1_16rem]">
          <SearchBox
            label={t(`search.${catalog}`)}
            startsWith={q}
            onSearch={(text) => amendPlace({ q: text })}
          />
        </div>
        <EntryLink entryId={NEW_ENTRY} className={buttonClass({ size: "small" })}>
          <Plus aria-hidden size="1.2em" />
          {t("add")}
        </EntryLink>
      </div>
      <EntryFilters catalog={catalog} summary={summary} />
      <RemoteState remote={pages} />
      <p role="status" className={corrected ? "text-muted" : "sr-only"}>
        {corrected ? t("corrected", { corrected }) : items && t("shown", { count: items.length })}
      </p>
      {items?.length === 0 && <EmptyState icon={SearchX} title={t("none")} text={t("noneText")} />}
      <EntryRows entries={items ?? []} />
      <Pager pages={pages} />
    </>
  );
}
