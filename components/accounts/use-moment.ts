import { useLocale } from "next-intl";

/** Writes an instant in this device's zone: an account has none of its own. */
export function useMoment(): (instant: string) => string {
  const locale = useLocale();
  // The English is British, and so are its dates.
  const tag = locale === "en" ? "en-GB" : locale;
  return (instant) =>
    new Date(instant).toLocaleString(tag, { dateStyle: "medium", timeStyle: "short" });
}
