import { useCallback, useState } from "react";
import { type Remote, useRemote } from "@/components/accounts/use-remote";
import { request } from "@/lib/accounts/client/request";
import type { Page } from "@/lib/platform/http/page";

const PAGE_SIZE = "25";

export interface Pages<Answer> extends Remote<Answer> {
  /** Each is missing where there is no such page. */
  toPrevious?: () => void;
  toNext?: () => void;
}

/** A list from the server, a page at a time. Another query starts at its first page. */
export function usePages<Answer extends Page<unknown>>(
  path: string,
  query: Record<string, string | undefined>,
): Pages<Answer> {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : []));
  const list = `${path}?${new URLSearchParams([["limit", PAGE_SIZE], ...given])}`;
  const [trail, setTrail] = useState({ list, cursors: [] as string[] });
  if (trail.list !== list) setTrail({ list, cursors: [] });
  const { cursors } = trail;
  const url = `${list}&cursor=${encodeURIComponent(cursors.at(-1) ?? "")}`;
  const remote = useRemote(useCallback(() => request<Answer>("GET", url), [url]));
  const next = remote.value?.next;
  const goTo = (to: string[]) => () => setTrail({ list, cursors: to });
  return {
    ...remote,
    toPrevious: cursors.length > 0 ? goTo(cursors.slice(0, -1)) : undefined,
    toNext: next && !cursors.includes(next) ? goTo([...cursors, next]) : undefined,
  };
}
