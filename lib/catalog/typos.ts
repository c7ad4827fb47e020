import { distance } from "fastest-levenshtein";

const SHORTEST_CORRECTED = 4;
const TWO_TYPOS_FROM = 8;
const MOST_READINGS = 4;

function swaps(word: string): Set<string> {
  const swapped = (at: number): string =>
    word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2);
  return new Set(Array.from({ length: word.length - 1 }, (_, at) => swapped(at)));
}

/** The known words nearest to one that starts none. Numbers and codes are never guessed at. */
function nearest(word: string, known: readonly string[]): string[] {
  const isKept = word.length < SHORTEST_CORRECTED || /\d/.test(word);
  if (isKept || known.some((other) => other.startsWith(word))) return [word];
  const allowed = word.length < TWO_TYPOS_FROM ? 1 : 2;
  const swapped = swaps(word);
  const typosTo = (other: string): number => (swapped.has(other) ? 1 : distance(word, other));
  let least = Infinity;
  let found = new Set<string>();
  const weigh = (other: string, typos: number): void => {
    if (typos < least) [least, found] = [typos, new Set()];
    if (typos === least) found.add(other);
  };
  for (const other of known) {
    const typos = Math.abs(other.length - word.length) > allowed ? Infinity : typosTo(other);
    if (typos <= allowed) weigh(other, typos);
    // The word may not be typed to its end yet.
    const start = other.slice(0, word.length);
    const isLonger = other.length > word.length && other[0] === word[0];
    if (isLonger && typosTo(start) === 1) weigh(start, 1.5);
  }
  return found.size > 0 ? [...found] : [word];
}

/** What a folded phrase may have meant, given the words in a catalogue. Empty if nothing else. */
export function readingsOf(phrase: string, known: readonly string[]): string[] {
  let readings = [""];
  for (const word of phrase.split(" ")) {
    const options = nearest(word, known);
    readings = readings
      .flatMap((start) => options.map((option) => `${start} ${option}`.trim()))
      .slice(0, MOST_READINGS);
  }
  return readings.filter((reading) => reading !== phrase);
}
