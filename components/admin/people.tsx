"use client";

import { ChevronLeft, ChevronRight, UserRoundSearch } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/states";
import { request } from "@/lib/accounts/client/request";
import type { Person } from "@/lib/accounts/schema";
import type { Page } from "@/lib/platform/http/page";
import { PeopleSearch } from "./people-search";
import { PersonRow } from "./person-row";

const PAGE_SIZE = "25";
const PAGER = { variant: "secondary", size: "small" } as const;

export function People(): ReactNode {
  const t = useTranslations("admin.people");
  const [{ q, cursors }, setView] = useState({ q: "", cursors: [] as string[] });
  const search = useCallback((text: string) => setView({ q: text, cursors: [] }), []);
  const query = String(new URLSearchParams({ q, limit: PAGE_SIZE, cursor: cursors.at(-1) ?? "" }));
  const load = useCallback(
    () => request<Page<Person>>("GET", `/api/v1/accounts?${query}`),
    [query],
  );
  const remote = useRemote(load);
  const { items, next } = remote.value ?? {};

  return (
    <>
      <PeopleSearch onSearch={search} />
      <RemoteState remote={remote} />
      <p role="status" className="sr-only">
        {items && t("shown", { count: items.length })}
      </p>
      {items?.length === 0 && (
        <EmptyState icon={UserRoundSearch} title={t("none")} text={t("noneText")} />
      )}
      {Boolean(items?.length) && (
        <RowList>
          {items?.map((person) => (
            <PersonRow key={person.id} person={person} />
          ))}
        </RowList>
      )}
      {(next || cursors.length > 0) && (
        <div className="flex justify-between gap-2">
          <Button
            {...PAGER}
            icon={ChevronLeft}
            disabled={cursors.length === 0}
            onClick={() => setView({ q, cursors: cursors.slice(0, -1) })}
          >
            {t("previous")}
          </Button>
          <Button
            {...PAGER}
            icon={ChevronRight}
            disabled={!next || cursors.includes(next)}
            onClick={() => next && setView({ q, cursors: [...cursors, next] })}
          >
            {t("next")}
          </Button>
        </div>
      )}
    </>
  );
}
