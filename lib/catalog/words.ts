const ICD_WITH_DOT = /\b([a-z]\d[\da-z])\.(?=[\da-z])/g;
const WORD = /\d+(?:[.,]\d+)?|[\p{L}][\p{L}\p{N}]*/gu;
const LONGEST_WORD = 60;

/**
 * The words by which text is searched: no accents, case or punctuation. "E11.9" is the word
 * "e119", and "0,5mg" the words "0.5" and "mg".
 */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "")
    .replace(ICD_WITH_DOT, "$1");
  return (plain.match(WORD) ?? []).map((word) => word.replace(",", ".").slice(0, LONGEST_WORD));
}

export function fold(text: string): string {
  return wordsOf(text).join(" ");
}
