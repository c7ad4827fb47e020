import { createTranslator } from "next-intl";
import type { AmountTranslator } from "@/lib/dosing/words";
import { type Locale, matchLocale } from "@/lib/platform/i18n/locales";
import type { Messages } from "@/lib/platform/i18n/messages";
import english from "@/messages/en";
import portuguese from "@/messages/pt-BR";

export interface Words {
  lang: Locale;
  t: ReturnType<typeof createTranslator<Messages, "push">>;
  amount: AmountTranslator;
}

function wordsOf(locale: Locale, messages: Messages): Words {
  return {
    lang: locale,
    t: createTranslator({ locale, messages, namespace: "push" }),
    amount: createTranslator({ locale, messages, namespace: "common.amount" }),
  };
}

// Made once, since a translator keeps the messages that it has parsed.
const WORDS: Record<Locale, Words> = {
  en: wordsOf("en", english),
  "pt-BR": wordsOf("pt-BR", portuguese),
};

export function wordsFor(locale: string): Words {
  return WORDS[matchLocale([locale])];
}
