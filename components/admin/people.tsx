"use client";

import { UserRoundSearch } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { RowList } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/states";
import type { Person } from "@/lib/accounts/schema";
import type { Page } from "@/lib/platform/http/page";
import { Pager } from "./pager";
import { PersonRow } from "./person-row";
import { SearchBox } from "./search-box";
import { usePages } from "./use-pages";

export function People(): ReactNode {
  const t = useTranslations("admin.people");
  const [q, setQ] = useState("");
  const pages = usePages<Page<Person>>("/api/v1/accounts", { q });
  const items = pages.value?.items;

  return (
    <>
      <SearchBox label={t("search")} onSearch={setQ} />
      <RemoteState remote={pages} />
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
      <Pager pages={pages} />
    </>
  );
}
