"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useCallback } from "react";
import { useRemote } from "@/components/accounts/use-remote";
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
const TAB_CLASS = [
  "-mb-px flex min-h-11 items-center gap-1.5 border-b-3 border-transparent text-muted",
  "aria-[current]:border-brand aria-[current]:font-bold aria-[current]:text-brand",
].join(" ");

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
      <nav
        aria-label={t("tabs.label")}
        className="flex flex-wrap gap-x-3 border-b border-line max-sm:text-sm sm:gap-x-5"
      >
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
