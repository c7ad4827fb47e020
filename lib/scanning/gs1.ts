import { dateOfDay } from "@/lib/platform/time/days";
import { DAY } from "@/lib/platform/time/zone";

/** By GS1's application identifier: 01 is the product, 17 the expiry, 10 the batch. */
export type Elements = Map<string, string>;

const SEPARATOR = "\x1d";

/** How long an element is, with its identifier, by its first two digits. Others end at a separator. */
const FIXED_LENGTHS: [RegExp, number][] = [
  [/^00/, 20],
  [/^(?:0[1-3]|41)/, 16],
  [/^04/, 18],
  [/^1[1-9]/, 8],
  [/^20/, 4],
  [/^3[1-6]/, 10],
];

function fromSymbol(text: string): Elements {
  const elements: Elements = new Map();
  for (let rest of text.split(SEPARATOR)) {
    while (/^\d\d/.test(rest)) {
      const length = FIXED_LENGTHS.find(([start]) => start.test(rest))?.[1] ?? rest.length;
      elements.set(rest.slice(0, 2), rest.slice(2, length));
      rest = rest.slice(length);
    }
  }
  return elements;
}

function fromPairs(text: string, pair: RegExp): Elements {
  return new Map([...text.matchAll(pair)].map(([, key = "", value = ""]) => [key, value.trim()]));
}

function fromLink(text: string): Elements {
  const path = /\/01\/.*/.exec(text)?.[0] ?? "";
  const elements = fromPairs(path, /[/?&](\d{2,4})[/=]([^/?&#]+)/g);
  const unescape = (value: string): string =>
    value.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return new Map([...elements].map(([key, value]) => [key, unescape(value)]));
}

/** Reads what a scanner gives, what is printed beside the code in brackets, or a GS1 web link. */
export function readElements(text: string): Elements {
  if (/^https?:\/\//i.test(text)) return fromLink(text);
  if (text.startsWith("(")) return fromPairs(text, /\((\d{2,4})\)(.*?)(?=\(\d{2,4}\)|$)/g);
  return fromSymbol(text.replace(/^\][A-Za-z]\d/, ""));
}

/** YYMMDD. The year lies from 49 years back to 50 ahead, and day 00 is the month's last. */
export function readExpiry(digits: string, today: string): string | null {
  if (!/^\d{6}$/.test(digits)) return null;
  const [short = 0, month = 0, day = 0] = (digits.match(/../g) ?? []).map(Number);
  const earliest = Number(today.slice(0, 4)) - 49;
  const year = earliest + ((((short - earliest) % 100) + 100) % 100);
  const lastDay = new Date(Date.UTC(year, month, 0)).getUTCDate();
  if (month < 1 || month > 12 || day > lastDay) return null;
  return dateOfDay(Date.UTC(year, month - 1, day || lastDay) / DAY);
}
