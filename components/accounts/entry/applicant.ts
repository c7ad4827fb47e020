import type { Locale } from "@/lib/platform/i18n/locales";
import type { Values } from "../form/form";

/** What every form that makes an account sends, with the browser's zone and the page's language. */
export function applicantOf(values: Values, locale: Locale): object {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return {
    name: values("name"),
    email: values("email"),
    acceptsTerms: values("acceptsTerms") === "on",
    // A device that does not know its zone says so like this.
    timeZone: !timeZone || timeZone === "Etc/Unknown" ? "UTC" : timeZone,
    locale,
  };
}
