"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { useDirectory } from "@/components/clinic/use-directory";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { request } from "@/lib/accounts/client/request";
import type { Site } from "@/lib/clinic/schema";
import type { Numbers } from "@/lib/numbers/schema";
import { faultOf, type Filter, Filters, lastDays } from "./filters";
import { Headline } from "./headline";
import { NoShows } from "./no-shows";
import { Offers } from "./offers";
import { Rosters } from "./rosters";
import { Waits } from "./waits";

function Figures({ filter: { from, to, siteId } }: { filter: Filter }): ReactNode {
  const t = useTranslations("common");
  const query = `${new URLSearchParams({ from, to, ...(siteId && { siteId }) })}`;
  const remote = useRemote(
    useCallback(async () => {
      return { query, numbers: await request<Numbers>("GET", `/api/v1/numbers?${query}`) };
    }, [query]),
  );
  const numbers = remote.value?.numbers;
  const isStale = remote.value?.query !== query;
  return (
    <>
      <RemoteState remote={remote} />
      {numbers && !(isStale && remote.failure) && (
        <div aria-busy={isStale} className="flex flex-col gap-5 aria-busy:opacity-50">
          <span role="status" className="sr-only">
            {isStale && t("loading")}
          </span>
          <Headline numbers={numbers} />
          <NoShows noShows={numbers.noShows} />
          <Rosters rosters={numbers.rosters} />
          <Waits waits={numbers.waits} />
          <Offers offers={numbers.offers} />
        </div>
      )}
    </>
  );
}

function Filtered({ sites }: { sites: Site[] }): ReactNode {
  const { today } = useZoneWords(sites[0]?.timeZone ?? "UTC");
  const [filter, setFilter] = useState<Filter>({ ...lastDays(today, 30), siteId: "" });
  return (
    <>
      <Filters {...{ filter, sites, today }} onChange={setFilter} />
      {!faultOf(filter) && <Figures filter={filter} />}
    </>
  );
}

export function NumbersScreen(): ReactNode {
  const directory = useDirectory();
  if (!directory.value) return <RemoteState remote={directory} />;
  return <Filtered sites={directory.value.sites} />;
}
