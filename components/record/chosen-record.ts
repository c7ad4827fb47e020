import { useSyncExternalStore } from "react";

// Kept for this window only, so that the app always starts on a person's own record.
const KEY = "careloop-record";
const CHOSEN = "careloop:record-chosen";

/** Opens someone's record, or with null one's own. */
export function chooseRecord(patientId: string | null): void {
  if (patientId) sessionStorage.setItem(KEY, patientId);
  else sessionStorage.removeItem(KEY);
  dispatchEvent(new Event(CHOSEN));
}

/** An address with `?for=` opens that record. Returns the address without it. */
export function followChoice(href: string): string {
  const url = new URL(href, location.href);
  const patientId = url.searchParams.get("for");
  if (!patientId) return href;
  chooseRecord(patientId);
  url.searchParams.delete("for");
  return url.pathname + url.search + url.hash;
}

function subscribe(notify: () => void): () => void {
  addEventListener(CHOSEN, notify);
  return () => removeEventListener(CHOSEN, notify);
}

export function useChosenRecord(): string | null {
  return useSyncExternalStore(subscribe, () => sessionStorage.getItem(KEY));
}
