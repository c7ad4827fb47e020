import { plain } from "./units";

const NUMBERS: [string, number][] = [
  ["one|um|uma", 1],
  ["two|dois|duas", 2],
  ["three|tres", 3],
  ["four|quatro", 4],
  ["five|cinco", 5],
  ["six|seis", 6],
  ["seven|sete", 7],
  ["eight|oito", 8],
  ["nine|nove", 9],
  ["ten|dez", 10],
  ["twelve|doze", 12],
  ["fourteen|c?(?:qu)?atorze", 14],
  ["fifteen|quinze", 15],
  ["twenty|vinte", 20],
  ["thirty|trinta", 30],
];

const REWRITES: [RegExp, string][] = [
  [/[–—]/g, "-"],
  [/\(s\)/g, "s"],
  // Letters with dots between them: b.i.d., p.r.n., a.m.
  [/\b([a-z])\.([a-z])\.(?:([a-z])\b\.?)?/g, "$1$2$3"],
  [/\b(?:one[- ])?half(?: (?:of )?an?\b)?|\bmeio\b(?![- ]dia)|½|(?<![\d/])1\/2(?![\d/])/g, " 0.5"],
  [/¼|(?<![\d/])1\/4(?![\d/])/g, " 0.25"],
  ...NUMBERS.map(([words, value]): [RegExp, string] => [
    new RegExp(`\\b(?:${words})\\b`, "g"),
    String(value),
  ]),
  [/\s+/g, " "],
  [/(?<![\d.,])(\d+) (?:and (?:a )?|e )?0\.(5|25)\b/g, "$1.$2"],
  // "1,000" and "1.000" could be one or a thousand: they become a mark that no phrase reads.
  [/(?<![\d.,])[1-9]\d{0,2}(?:[.,]\d{3})+(?!\d)/g, "#"],
  [/(\d),(\d)/g, "$1.$2"],
  [/(^| )\.(\d)/g, "$10.$2"],
  // "1 (one) tablet" and "one (1) tablet" say one number twice.
  [/\b(\d+) \(\1\)/g, "$1"],
  // "1 tablet (500 mg total)" gives the same dose again, not a day's total.
  [/(\([\d.]+ ?[a-z]+) total\)/g, "$1)"],
  [/\bonce\b(?<!at once)/g, "1 time"],
  [/\btwice\b/g, "2 times"],
  [/\bthrice\b/g, "3 times"],
];

/** Directions in lower case, with every number in digits. */
export function withDigits(text: string): string {
  return REWRITES.reduce((result, [from, to]) => result.replace(from, to), plain(text)).trim();
}
