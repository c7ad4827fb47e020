import { IntlProvider } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { type Locale, matchLocale } from "@/lib/platform/i18n/locales";
import { loadMessages, type Messages } from "@/lib/platform/i18n/messages";

interface LanguageProviderProps {
  /** The browser's language, unless given. */
  locale: Locale | undefined;
  children: ReactNode;
}

/** Loads messages on the device, so that the language can be changed with no network. */
export function LanguageProvider({ locale, children }: LanguageProviderProps): ReactNode {
  const [loaded, setLoaded] = useState<{ locale: Locale; messages: Messages } | null>(null);

  useEffect(() => {
    const wanted = locale ?? matchLocale(navigator.languages);
    let isCurrent = true;
    void loadMessages(wanted).then((messages) => {
      if (!isCurrent) return;
      document.documentElement.lang = wanted;
      setLoaded({ locale: wanted, messages });
    });
    return () => {
      isCurrent = false;
    };
  }, [locale]);

  return (
    loaded && (
      <IntlProvider {...loaded} timeZone="UTC">
        {children}
      </IntlProvider>
    )
  );
}
