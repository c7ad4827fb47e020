import { useEffect, useState } from "react";
import { useMe } from "@/components/accounts/staff/me";
import type { Directory } from "@/lib/clinic/schema";
import type { Grouping } from "@/lib/diary/columns";
import { useDesk } from "./desk-context";

export interface View {
  /** Left out: today, also after midnight. */
  date?: string;
  range: "day" | "week";
  by: Grouping;
  /** Left out: the whole clinic. */
  siteId?: string;
  /** The one practitioner or room to show. */
  only?: string;
}

const SITE_KEY = "careloop-desk-site";
const ALL_SITES = "all";

export function idInAddress(name: string): string | undefined {
  const value = new URLSearchParams(location.search).get(name) ?? "";
  return /^[0-9a-f-]{36}$/.test(value) ? value : undefined;
}

export function isDiaryDate(text: string): boolean {
  const time = /^2[01]\d\d-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** A desk stands at one site, so this device's last choice holds. Else where the viewer works. */
export function firstSite(
  { sites, practitioners }: Directory,
  viewerId: string,
): string | undefined {
  const ids = sites.filter(({ isArchived }) => !isArchived).map(({ id }) => id);
  const chosen = new URLSearchParams(location.search).get("site") ?? localStorage.getItem(SITE_KEY);
  if (chosen && ids.includes(chosen)) return chosen;
  if (chosen === ALL_SITES || ids.length < 2) return undefined;
  const own = practitioners.find(({ id }) => id === viewerId);
  return own ? own.siteIds.find((id) => ids.includes(id)) : ids[0];
}

export function rememberSite(siteId: string | undefined): void {
  localStorage.setItem(SITE_KEY, siteId ?? ALL_SITES);
}

function readView(directory: Directory, viewerId: string): View {
  const search = new URLSearchParams(location.search);
  const date = search.get("date") ?? "";
  return {
    date: isDiaryDate(date) ? date : undefined,
    range: search.get("range") === "week" ? "week" : "day",
    by: search.get("by") === "room" ? "room" : "practitioner",
    siteId: firstSite(directory, viewerId),
    only: idInAddress("only"),
  };
}

/** What the diary shows. It is kept in the address, so that a reload or a bookmark returns to it. */
export function useView(): [View, (change: Partial<View>) => void] {
  const { directory } = useDesk();
  const { id } = useMe();
  const [view, setView] = useState(() => readView(directory, id));

  useEffect(() => {
    const { siteId: site = ALL_SITES, ...rest } = view;
    const given = Object.entries({ ...rest, site }).filter(([, value]) => value);
    history.replaceState(history.state, "", `?${new URLSearchParams(given)}`);
  }, [view]);

  function change(changes: Partial<View>): void {
    if ("siteId" in changes) rememberSite(changes.siteId);
    setView((last) => ({ ...last, ...changes }));
  }

  return [view, change];
}
