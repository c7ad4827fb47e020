import { callApi } from "@/lib/offline/api";
import type { Locale } from "@/lib/platform/i18n/locales";
import type { Entry, EntryDetail, SearchAnswer } from "../schema";
import { CATALOG_LIMITS } from "../vocabulary";
import { fold } from "../words";
import { fillingOf } from "./fill";
import { isCalled } from "./search";
import { inLanguage, readPart } from "./store";

/** "Unasked" is not "unknown": the server could not be reached, and may well know it. */
export async function entryWithBarcode(
  accountId: string,
  barcode: string,
  locale: Locale,
): Promise<Entry | "unknown" | "unasked"> {
  const answer = await callApi<EntryDetail>("POST", "/catalog/lookup", { barcode, locale });
  if (answer.outcome === "ok") return answer.value;
  if (answer.outcome === "refused") return "unknown";
  const { entries = [] } = (await readPart(accountId, "medicines")) ?? {};
  const entry = entries.find(({ barcodes }) => barcodes.includes(barcode));
  return entry ? inLanguage(entry, locale) : "unasked";
}

/**
 * The entry of exactly this name, and of this strength if it has one. A near miss is never taken
 * for a match: many medicines are a letter or two apart.
 */
export function exactEntry(
  entries: readonly Entry[],
  name: string,
  strength: string,
): Entry | null {
  const fits = (entry: Entry): boolean =>
    ["", fold(strength)].includes(fold(fillingOf(entry).strength));
  const named = entries.filter((entry) => !entry.retired && isCalled(entry, name) && fits(entry));
  return named.find((entry) => fold(entry.name) === fold(name)) ?? named[0] ?? null;
}

export async function entryWithName(
  accountId: string,
  { name, strength }: { name: string; strength: string },
  locale: Locale,
): Promise<Entry | null> {
  const { entries = [] } = (await readPart(accountId, "medicines")) ?? {};
  const near = exactEntry(entries, name, strength);
  if (near) return near;
  const body = { q: name.slice(0, CATALOG_LIMITS.query), locale, limit: 10 };
  const answer = await callApi<SearchAnswer>("POST", "/catalog/medicines/search", body);
  return answer.outcome === "ok" ? exactEntry(answer.value.items, name, strength) : null;
}
