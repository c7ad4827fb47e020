import { type Locale, LOCALE_COOKIE } from "@/lib/platform/i18n/locales";

const CHOSEN = "careloop-language-chosen";
const YEAR_SECONDS = 365 * 86_400;

export function showLanguage(locale: Locale): void {
  document.cookie = `${LOCALE_COOKIE}=${locale}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
  sessionStorage.removeItem(CHOSEN);
}

/** A language that is chosen just before signing in overrules the account's. */
export function chooseLanguage(locale: Locale): void {
  showLanguage(locale);
  sessionStorage.setItem(CHOSEN, "yes");
}

export function isLanguageChosen(): boolean {
  return sessionStorage.getItem(CHOSEN) !== null;
}
