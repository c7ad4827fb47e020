import type { Locale } from "@/lib/platform/i18n/locales";
import { FIT, fitOf } from "./match";
import type { Origin } from "./vocabulary";
import { fold } from "./words";

const ICD_START = /^[a-z]\d\w*$/;

export interface Candidate {
  id: string;
  code: string;
  nameEn: string | null;
  namePt: string | null;
  synonyms: string[] | null;
  origin: Origin;
  /** It has several ingredients. */
  isCombination: boolean | null;
  /** A whole name, code or barcode of it was asked for. */
  isExact: boolean;
}

function bestFit(names: (string | null)[], synonyms: string[], phrases: string[]): number {
  const folded = names.flatMap((name) => (name ? [fold(name)] : []));
  return Math.min(...phrases.map((phrase) => fitOf(folded, synonyms.map(fold), phrase)));
}

/**
 * Exact matches come first, a name before a synonym. Of the rest, the installation's own entries
 * come before imported ones, one ingredient before several, and then the better fit. Entries that
 * tie keep their order, which is by weight, unless a code was asked for.
 */
export function rank(
  candidates: Candidate[],
  phrases: string[],
  hasIcdCodes: boolean,
): Candidate[] {
  const isCode = hasIcdCodes && phrases.some((phrase) => ICD_START.test(phrase));
  const scored = candidates.map((one) => {
    const names = [one.nameEn, one.namePt, isCode ? one.code : null];
    const fit = bestFit(names, one.synonyms ?? [], phrases);
    const isExact = one.isExact || fit <= FIT.synonym;
    const isImported = one.origin === "imported";
    const keys = isExact ? [0, fit, isImported, 0] : [1, isImported, one.isCombination, fit];
    // Each key is one digit.
    return { one, order: Number(keys.map(Number).join("")) };
  });
  const byCode = (a: Candidate, b: Candidate): number =>
    isCode ? Number(a.code > b.code) - Number(a.code < b.code) : 0;
  scored.sort((a, b) => a.order - b.order || byCode(a.one, b.one));
  return scored.map(({ one }) => one);
}

/** The language whose name fits the query better. */
export function localeAsked(
  entry: Pick<Candidate, "nameEn" | "namePt">,
  phrases: string[],
): Locale {
  const fit = (name: string | null): number => bestFit([name], [], phrases);
  return fit(entry.namePt) < fit(entry.nameEn) ? "pt-BR" : "en";
}
