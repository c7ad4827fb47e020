import { type ComponentProps, type MouseEvent, type ReactNode, useSyncExternalStore } from "react";
import { type ButtonLook, buttonClass } from "@/components/ui/button";

// Patient screens move between each other with no server, so they use the history directly.

const NAVIGATED = "careloop:navigated";

interface HistoryState {
  /** How many of the app's own entries lie before this one. */
  depth?: number;
  /** Whose record the entry shows, so that Back and a reload keep to it. Null for one's own. */
  record?: string | null;
}

function depth(): number {
  return (history.state as HistoryState | null)?.depth ?? 0;
}

/** The carer's home and the inbox lie between records, and belong to none. `?for=` opens one. */
function recordAt({ pathname, search }: URL | Location, otherwise: string | null): string | null {
  if (/^\/(people|inbox)/.test(pathname)) return null;
  return new URLSearchParams(search).get("for") ?? otherwise;
}

function chosenRecord(): string | null {
  return recordAt(location, (history.state as HistoryState | null)?.record ?? null);
}

export function navigate(href: string, { replace = false }: { replace?: boolean } = {}): void {
  const url = new URL(href, location.href);
  const record = recordAt(url, chosenRecord());
  url.searchParams.delete("for");
  // Next's own state is carried along, which tells its router that there is nothing to fetch.
  const state: unknown = { ...history.state, record, depth: depth() + (replace ? 0 : 1) };
  history[replace ? "replaceState" : "pushState"](state, "", url);
  dispatchEvent(new Event(NAVIGATED));
}

/** Goes back, or to `fallback` where the app was opened on this screen. */
export function goBack(fallback: string): void {
  if (depth() > 0) history.back();
  else navigate(fallback, { replace: true });
}

function subscribe(notify: () => void): () => void {
  addEventListener(NAVIGATED, notify);
  addEventListener("popstate", notify);
  return () => {
    removeEventListener(NAVIGATED, notify);
    removeEventListener("popstate", notify);
  };
}

export function usePath(): string {
  return useSyncExternalStore(subscribe, () => location.pathname);
}

/** The patient whose record is asked for. With null, it is one's own. */
export function useChosenRecord(): string | null {
  return useSyncExternalStore(subscribe, chosenRecord);
}

export function useQuery(name: string): string | null {
  return useSyncExternalStore(subscribe, () => new URLSearchParams(location.search).get(name));
}

/** For what must not reach the server, as a query would at a reload. */
export function useHash(): string {
  return useSyncExternalStore(subscribe, () => location.hash.slice(1));
}

type LinkProps = ComponentProps<"a"> & { href: string; replace?: boolean };

export function Link({ replace, children, ...anchor }: LinkProps): ReactNode {
  function follow(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(anchor.href, { replace });
  }
  return (
    <a {...anchor} onClick={follow}>
      {children}
    </a>
  );
}

export function LinkButton({
  variant,
  size,
  className,
  ...link
}: LinkProps & ButtonLook): ReactNode {
  return <Link className={buttonClass({ variant, size, className })} {...link} />;
}
