import { cookies, headers } from "next/headers";
import { getRequestConfig } from "next-intl/server";
import { LOCALE_COOKIE, matchLocale } from "./locales";
import { loadMessages } from "./messages";

export default getRequestConfig(async () => {
  const chosen = (await cookies()).get(LOCALE_COOKIE)?.value;
  const accepted = (await headers()).get("accept-language")?.split(",") ?? [];
  const locale = matchLocale([chosen, ...accepted]);
  // A fixed zone, so that nothing falls back on the server's. Screens name the zone they mean.
  return { locale, messages: await loadMessages(locale), timeZone: "UTC" };
});
