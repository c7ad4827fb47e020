/** How well an entry answers a query, best first. */
export const FIT = {
  name: 0,
  synonym: 1,
  nameStart: 2,
  wholeWords: 3,
  wordStart: 4,
  wordStarts: 5,
  none: 6,
} as const;

function fitOfTerm(term: string, phrase: string, isName: boolean): number {
  if (term === phrase) return isName ? FIT.name : FIT.synonym;
  if (isName && term.startsWith(`${phrase} `)) return FIT.nameStart;
  const words = term.split(" ");
  const asked = phrase.split(" ");
  if (asked.every((word) => words.includes(word))) return FIT.wholeWords;
  if (isName && term.startsWith(phrase)) return FIT.wordStart;
  const isFound = asked.every((start) => words.some((word) => word.startsWith(start)));
  return isFound ? FIT.wordStarts : FIT.none;
}

/** All three are folded text. A code counts as a name. */
export function fitOf(names: string[], synonyms: string[], phrase: string): number {
  return Math.min(
    FIT.none,
    ...names.map((name) => fitOfTerm(name, phrase, true)),
    ...synonyms.map((synonym) => fitOfTerm(synonym, phrase, false)),
  );
}
