import { compactCard, isRealDate } from "./cards";

/** What was typed into the one search box. A patient must fit every part that is there. */
export interface Terms {
  /** Each word must begin a word of the name. */
  name: string;
  birthDate: string | null;
  /** A card's whole number. */
  card: string | null;
  /** Part of a phone number. It is an alternative to `card`. */
  phone: string | null;
}

const DATE = /(?<!\S)(?:(\d{4})-(\d\d)-(\d\d)|(\d\d?)[./-](\d\d?)[./-](\d{4}))(?!\S)/;
const FEWEST_DIGITS = 4;

/** Day first, as both of Careloop's languages write it, or ISO. */
export function dateIn(text: string): string | null {
  const found = DATE.exec(text);
  if (!found) return null;
  const parts = found[1] ? found.slice(1, 4) : found.slice(4).reverse();
  const date = parts.map((part) => part.padStart(2, "0")).join("-");
  return isRealDate(date) && date >= "1900" && date < "2200" ? date : null;
}

/** Leading zeros only say how to dial, so that 07700… finds +44 7700…. */
export function phoneDigits(phone: string): string {
  return phone.replace(/\D/g, "").replace(/^0+/, "");
}

export function readTerms(typed: string): Terms {
  const text = typed.normalize("NFKC");
  const birthDate = dateIn(text);
  const words = (birthDate ? text.replace(DATE, " ") : text).split(/[\s,]+/);
  const name = words.filter((word) => !/\d/.test(word)).join(" ");
  const number = words.filter((word) => /\d/.test(word)).join("");
  const digits = /\p{L}/u.test(number) ? "" : phoneDigits(number);
  return {
    name: name.trim(),
    birthDate,
    card: compactCard(number) || null,
    phone: digits.length >= FEWEST_DIGITS ? digits : null,
  };
}
