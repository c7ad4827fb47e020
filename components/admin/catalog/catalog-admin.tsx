"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useCallback } from "react";
import { useRemote } from "@/components/accounts/use-remote";
import { TAB_CLASS, TABS_CLASS } from "@/components/ui/tabs";
import { request } from "@/lib/accounts/client/request";
import type { Summary } from "@/lib/catalog/admin-schema";
import type { Catalog } from "@/lib/catalog/vocabulary";
import { Entries } from "./entries";
import { EntryView } from "./entry-view";
import { Exports } from "./exports";
import { Imports } from "./imports";
import { API, PlaceLink, usePlace } from "./place";
import { Suggestions } from "./suggestions";
import { Versions } from "./versions";

const TABS = ["entries", "suggestions", "import", "versions"] as const;

export function CatalogAdmin({ catalog }: { catalog: Catalog }): ReactNode {
  const t = useTranslations("catalogAdmin");
  const { tab: asked, entry } = usePlace();
  const tab = TABS.find((one) => one === asked) ?? "entries";
  const { value: summary, reload } = useRemote(
    useCallback(() => request<Summary>("GET", `${API}/summary?catalog=${catalog}`), [catalog]),
  );

  if (entry) return <EntryView key={entry} catalog={catalog} id={entry} onChanged={reload} />;
  return (
    <>
      <nav aria-label={t("tabs.label")} className={TABS_CLASS}>
        {TABS.map((one) => (
          <PlaceLink
            key={one}
            to={{ tab: one }}
            aria-current={one === tab ? "page" : undefined}
            className={TAB_CLASS}
          >
            {t(`tabs.${one}`)}
            {one === "suggestions" && Boolean(summary?.openSuggestions) && (
              <span className="rounded-full bg-brand px-2 text-xs font-bold text-on-brand">
                {summary?.openSuggestions}
              </span>
            )}
          </PlaceLink>
        ))}
      </nav>
      {tab === "entries" && <Entries catalog={catalog} summary={summary} />}
      {tab === "suggestions" && <Suggestions catalog={catalog} onChanged={reload} />}
      {tab === "import" && (
        <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
          <Imports catalog={catalog} onChanged={reload} />
          <Exports catalog={catalog} />
        </div>
      )}
      {tab === "versions" && <Versions catalog={catalog} />}
    </>
  );
}
