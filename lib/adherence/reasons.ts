import { SKIP_REASONS } from "@/lib/doses/vocabulary";
import en from "@/messages/en/today.json";
import ptBR from "@/messages/pt-BR/today.json";
import type { ReasonCount } from "./schema";

type Reason = Omit<ReasonCount, "count">;

function fold(words: string): string {
  const plain = words.normalize("NFKC").toLowerCase().replace(/\s+/g, " ");
  return plain.replace(/[.! ]+$/, "").trim();
}

// The screens store a code. Other programs, and people who type, may send its words instead.
const CODES = new Map(
  SKIP_REASONS.flatMap((code) =>
    [code, en.reasons[code], ptBR.reasons[code]].map((words) => [fold(words), code] as const),
  ),
);

/** A stored reason as a code to translate, or as the person's own words. */
export function readReason(stored: string | null): Reason {
  if (!stored) return { code: "none", words: null };
  const code = CODES.get(fold(stored));
  return code ? { code, words: null } : { code: "other", words: stored };
}

/** Joins equal reasons, whatever their case or spacing. The commonest come first, "none" last. */
export function groupReasons(reasons: readonly ReasonCount[]): ReasonCount[] {
  const groups = new Map<string, ReasonCount>();
  for (const reason of reasons) {
    const key = `${reason.code} ${fold(reason.words ?? "")}`;
    const group = groups.get(key);
    if (group) group.count += reason.count;
    else groups.set(key, { ...reason });
  }
  const weight = ({ code, count }: ReasonCount): number => (code === "none" ? 0 : count);
  return [...groups.values()].sort((a, b) => weight(b) - weight(a));
}
