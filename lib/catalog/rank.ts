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
  /** A whole name, code or barcode of it was asked for. */
  isExact: boolean;
}

function bestFit(names: (string | null)[], synonyms: string[], phrases: string[]): number {
  const folded = names.flatMap((name) => (name ? [fold(name)] : []));
  return Math.min(...phrases.map((phrase) => fitOf(folded, synonyms.map(fold), phrase)));
}

/**
 * Exact matches first; then the installation's own entries before imported ones, each by how well
 * they fit. Entries that tie keep their order, which is by weight, unless a code was asked for.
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
    const group = (isExact ? 0 : 2) + Number(one.origin === "imported");
    return { one, group, fit };
  });
  const byCode = (a: Candidate, b: Candidate): number =>
    isCode ? Number(a.code > b.code) - Number(a.code < b.code) : 0;
  scored.sort((a, b) => a.group - b.group || a.fit - b.fit || byCode(a.one, b.one));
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
