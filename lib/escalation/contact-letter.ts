import { createTranslator } from "next-intl";
import { shortName } from "@/lib/notifications/words";
import { matchLocale } from "@/lib/platform/i18n/locales";
import type { Mail } from "@/lib/platform/mail/mail";
import english from "@/messages/en";
import portuguese from "@/messages/pt-BR";

/** It names the person, and no medicine, dose or time. */
export function contactLetter(
  name: string,
  isWithdrawn: boolean,
  language: string,
): Omit<Mail, "to"> {
  const locale = matchLocale([language]);
  const messages = { en: english, "pt-BR": portuguese }[locale];
  const t = createTranslator({ locale, messages, namespace: "alerts.mail" });
  const letter = isWithdrawn ? "withdrawn" : "misses";
  const values = { patient: shortName(name) };
  return { subject: t(`${letter}.subject`, values), text: t(`${letter}.text`, values) };
}
