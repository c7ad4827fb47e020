export const LOCALES = ["en", "pt-BR"] as const;
export type Locale = (typeof LOCALES)[number];

export const LOCALE_COOKIE = "careloop-locale";

/** Each language in its own words, so that a person who is lost in another can find it. */
export const LOCALE_NAMES: Record<Locale, string> = {
  en: "English",
  "pt-BR": "Português (Brasil)",
};

/** The first of the wanted languages that Careloop speaks. */
export function matchLocale(wanted: readonly (string | undefined)[]): Locale {
  for (const tag of wanted) {
    const language = tag?.trim().slice(0, 2).toLowerCase();
    const match = LOCALES.find((locale) => locale.slice(0, 2) === language);
    if (match) return match;
  }
  return "en";
}
