import { useSearchParams } from "next/navigation";
import type { ComponentProps, MouseEvent, ReactNode } from "react";

/** Where the admin is within a catalogue. It stands in the address, so Back and reloading work. */
export type Place = Partial<
  Record<"tab" | "entry" | "q" | "show" | "category" | "purpose", string>
>;

export const API = "/api/v1/catalog";
export const NEW_ENTRY = "new";

export function usePlace(): Place {
  return Object.fromEntries(useSearchParams());
}

function addressOf(place: Place): string {
  return `?${new URLSearchParams(Object.entries(place).filter(([, value]) => value))}`;
}

/** Changes the place, and adds no step to the history. */
export function amendPlace(change: Place): void {
  const place = Object.fromEntries(new URLSearchParams(location.search));
  history.replaceState(null, "", addressOf({ ...place, ...change }));
}

export function PlaceLink({ to, ...link }: { to: Place } & ComponentProps<"a">): ReactNode {
  const href = addressOf(to);
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, "", href);
    scrollTo(0, 0);
  }
  return <a href={href} onClick={follow} {...link} />;
}

/** Keeps the tab and the search, for the way back. */
export function EntryLink({
  entryId,
  ...link
}: { entryId: string } & ComponentProps<"a">): ReactNode {
  return <PlaceLink to={{ ...usePlace(), entry: entryId }} {...link} />;
}
