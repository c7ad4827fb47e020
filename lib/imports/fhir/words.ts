import { TEXT_LIMITS } from "@/lib/medications/vocabulary";
import type { Concept } from "./schema";

/** SNOMED CT ends its formal names with their kind, which means nothing to a patient. */
const SEMANTIC_TAG =
  / ?\((?:(?:medicinal )?product(?: form)?|clinical drug|substance|disorder|finding|qualifier value)\)$/i;

/** Text that can be stored: one line, no control characters, and an ellipsis where it was cut. */
export function tidy(
  text: string | undefined,
  most: number = TEXT_LIMITS.sourceLine,
): string | null {
  const line = (text ?? "").replace(/[\s\p{Cc}]+/gu, " ").trim();
  const fitted = line.length > most ? `${line.slice(0, most - 1)}…` : line;
  return fitted.toWellFormed() || null;
}

export function joined(
  parts: (string | null | undefined)[],
  separator: string,
  most: number,
): string | null {
  return tidy([...new Set(parts.filter(Boolean))].join(separator), most);
}

export function wordsOf(concept: Concept | undefined): string | null {
  const candidates = [concept?.text, ...(concept?.coding ?? []).map(({ display }) => display)];
  const words = candidates.map((candidate) => tidy(candidate)).find(Boolean);
  return tidy(words?.replace(SEMANTIC_TAG, ""));
}
