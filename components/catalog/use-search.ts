import { useLocale } from "next-intl";
import { useEffect, useMemo, useState } from "react";
import { type Query, searchPart } from "@/lib/catalog/client/search";
import type { SearchAnswer } from "@/lib/catalog/schema";
import { type Catalog, CATALOG_LIMITS } from "@/lib/catalog/vocabulary";
import { callApi } from "@/lib/offline/api";
import { usePart } from "./use-part";

export interface Results extends Omit<SearchAnswer, "next"> {
  /** They answer an earlier query, or there are none yet. */
  isPending: boolean;
  /** The server did not answer, so these are only from the device's part. */
  isLocal: boolean;
  /** Null on the last page. */
  more: (() => void) | null;
  /** The next page was asked for, and did not come. */
  isMoreLost: boolean;
}

const TYPING_PAUSE_MS = 150;

/** After this the device answers in the server's place, until the server does. */
const PATIENCE_MS = 2000;

const NOTHING: SearchAnswer = { items: [], next: null, corrected: null };

/** By POST, which keeps what is typed out of addresses and their logs. Null asks nothing. */
export function useSearch(catalog: Catalog, query: Query | null, limit: number): Results {
  const locale = useLocale();
  const part = usePart(catalog);
  const q = query?.q?.trim().slice(0, CATALOG_LIMITS.query).replaceAll("\0", "").toWellFormed();
  const wish = query && JSON.stringify({ ...query, q, catalog, locale, limit });
  const [paging, setPaging] = useState<{ wish: string; cursor?: string; pages: number }>();
  if (paging && paging.wish !== wish) setPaging(undefined);
  const { cursor, pages = 1 } = paging ?? {};
  const [lost, setLost] = useState<typeof paging>();
  const [got, setGot] = useState<{ wish: string; answer: SearchAnswer | null }>();

  useEffect(() => {
    if (!wish) return;
    const { catalog: asked, ...body } = JSON.parse(wish) as Query & { catalog: Catalog };
    let isCurrent = true;
    const giveUp = (): unknown => isCurrent && !cursor && setGot({ wish, answer: null });
    async function ask(wish: string): Promise<void> {
      const path = `/catalog/${asked}/search`;
      const answer = await callApi<SearchAnswer>("POST", path, { ...body, cursor });
      clearTimeout(patience);
      if (!isCurrent) return;
      if (answer.outcome !== "ok") return void (cursor ? setLost(paging) : giveUp());
      setGot((before) => {
        const earlier = cursor ? (before?.answer?.items ?? []) : [];
        return { wish, answer: { ...answer.value, items: [...earlier, ...answer.value.items] } };
      });
    }
    const pause = setTimeout(() => void ask(wish), body.q && !cursor ? TYPING_PAUSE_MS : 0);
    const patience = setTimeout(giveUp, PATIENCE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(pause);
      clearTimeout(patience);
    };
  }, [wish, cursor, paging]);

  const isLocal = Boolean(wish) && got?.answer === null;
  const local = useMemo(
    () => (isLocal && wish ? searchPart(part ?? [], JSON.parse(wish) as Query) : null),
    [isLocal, part, wish],
  );
  if (!wish) return { ...NOTHING, isPending: false, isLocal, more: null, isMoreLost: false };
  const { items, corrected, next } = local ?? got?.answer ?? NOTHING;
  const isPending = local ? !part : got?.wish !== wish;
  const hasMore = local ? items.length > pages * limit : next !== null;
  const more = (): void => setPaging({ wish, cursor: next ?? undefined, pages: pages + 1 });
  return {
    items: local ? items.slice(0, pages * limit) : items,
    corrected,
    isPending,
    isLocal,
    more: hasMore && !isPending ? more : null,
    isMoreLost: paging !== undefined && lost === paging,
  };
}
