export type StrengthDoubt =
  /** A known strength is the same number in another unit: a thousand times more or less. */
  | { code: "unit"; known: string }
  | { code: "only"; known: string }
  | { code: "unlike"; least: string; most: string }
  | { code: "large" | "small" | "misread" };

interface Weight {
  text: string;
  micrograms: number;
  unit: string;
  /** So much in each ml or dose, which compares with nothing that is not. */
  isRatio: boolean;
}

const MICROGRAMS: Record<string, number> = { mcg: 1, mg: 1000, g: 1_000_000 };

/** Past these, a number in that unit is more often a slip than a product. */
const LARGEST: Record<string, number> = { mcg: 10_000, mg: 3000, g: 100 };
const SMALLEST_MICROGRAMS = 0.1;

/** A catalogue lacks many strengths, so only a wide miss is worth a question. */
const MARGIN = 5;

const WEIGHT = /(?<![\d.,])(\d*(?:[.,]\d+)+|\d+) ?(mcg|[µμu]g|micrograms?|mg|g)\b(.*)/i;

function weightOf(text: string): Weight | null {
  const [, digits = "", spelling = "", rest = ""] = WEIGHT.exec(text) ?? [];
  if (!digits) return null;
  const hasThousands = /^[1-9]\d{0,2}(?:[.,]\d{3})+$/.test(digits);
  const value = Number(hasThousands ? digits.replace(/\D/g, "") : digits.replace(",", "."));
  const unit = /^m?g$/i.test(spelling) ? spelling.toLowerCase() : "mcg";
  const isRatio = /^ ?\/ ?[\d., ]*(?!m?c?g\b)[a-z]/i.test(rest);
  return { text, micrograms: value * (MICROGRAMS[unit] ?? NaN), unit, isRatio };
}

function isTimes(one: Weight, factor: number, other: Weight): boolean {
  return Math.abs(one.micrograms * factor - other.micrograms) <= other.micrograms * 1e-9;
}

/** Why a strength is worth a second look, if it is. `known` are those of the same medicine. */
export function doubtStrength(
  typed: string,
  known: readonly string[],
  isFromPhoto: boolean = false,
): StrengthDoubt | null {
  const weight = weightOf(typed);
  if (!weight) return null;
  const peers = known
    .flatMap((text) => weightOf(text) ?? [])
    .filter(({ isRatio }) => isRatio === weight.isRatio)
    .sort((a, b) => a.micrograms - b.micrograms);
  if (peers.some((peer) => isTimes(weight, 1, peer))) return null;
  const twin = peers.find((peer) => isTimes(weight, 1000, peer) || isTimes(peer, 1000, weight));
  if (twin) return { code: "unit", known: twin.text };

  const { micrograms, unit, isRatio } = weight;
  const [least, most] = [peers[0], peers.at(-1)];
  if (least && most) {
    const isFar = micrograms * MARGIN <= least.micrograms || micrograms >= most.micrograms * MARGIN;
    if (isFar && least === most) return { code: "only", known: least.text };
    if (isFar) return { code: "unlike", least: least.text, most: most.text };
    // A reader's slip is a near miss, as 580 for 500.
    if (isFromPhoto) return { code: "misread" };
  }
  if (micrograms < SMALLEST_MICROGRAMS) return { code: "small" };
  const largest = (LARGEST[unit] ?? NaN) * (MICROGRAMS[unit] ?? NaN);
  return !isRatio && micrograms >= largest ? { code: "large" } : null;
}
