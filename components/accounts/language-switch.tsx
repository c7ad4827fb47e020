"use client";

import { Languages } from "lucide-react";
import { useLocale } from "next-intl";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { chooseLanguage, showLanguage } from "@/lib/accounts/client/language";
import { request } from "@/lib/accounts/client/request";
import { type Locale, LOCALE_NAMES, LOCALES } from "@/lib/platform/i18n/locales";
import { useTask } from "./form/use-task";

interface LanguageSwitchProps {
  className: string;
  signedIn?: boolean;
}

/** Offers the other languages. It refreshes without a reload, so that typed text stays. */
export function LanguageSwitch({ className, signedIn }: LanguageSwitchProps): ReactNode {
  const current = useLocale();
  const router = useRouter();
  const { ready, run } = useTask();

  async function choose(locale: Locale): Promise<void> {
    (signedIn ? showLanguage : chooseLanguage)(locale);
    router.refresh();
    if (signedIn) await request("PATCH", "/api/v1/me", { locale });
  }

  return LOCALES.filter((locale) => locale !== current).map((locale) => (
    <button
      key={locale}
      type="button"
      lang={locale}
      disabled={!ready}
      className={className}
      onClick={() => run(() => choose(locale))}
    >
      <Languages aria-hidden size="1.2em" />
      {LOCALE_NAMES[locale]}
    </button>
  ));
}
