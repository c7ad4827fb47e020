import { IntlProvider, useLocale } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { type Locale, matchLocale } from "@/lib/platform/i18n/locales";
import { loadFirstMessages, loadMessages, type Messages } from "@/lib/platform/i18n/messages";

interface ProviderProps {
  locale: Locale;
  load: (locale: Locale) => Promise<Partial<Messages>>;
  children: ReactNode;
}

/** Loads messages on the device, so that the language can be changed with no network. */
function Provider({ locale, load, children }: ProviderProps): ReactNode {
  const [loaded, setLoaded] = useState<{ locale: Locale; messages: Partial<Messages> } | null>(
    null,
  );
  const [error, setError] = useState<unknown>(null);

  useEffect(() => {
    let isCurrent = true;
    load(locale).then((messages) => isCurrent && setLoaded({ locale, messages }), setError);
    return () => {
      isCurrent = false;
    };
  }, [locale, load]);

  if (error) throw error;
  return (
    loaded && (
      <IntlProvider {...loaded} timeZone="UTC">
        {children}
      </IntlProvider>
    )
  );
}

interface LanguageProviderProps {
  /** The browser's language, unless given. */
  locale: Locale | undefined;
  children: ReactNode;
}

/** Gives the messages of the first screen. */
export function LanguageProvider({
  locale = matchLocale(navigator.languages),
  children,
}: LanguageProviderProps): ReactNode {
  useEffect(() => {
    document.documentElement.lang = locale;
  }, [locale]);
  return (
    <Provider locale={locale} load={loadFirstMessages}>
      {children}
    </Provider>
  );
}

export function AllMessages({ children }: { children: ReactNode }): ReactNode {
  return (
    <Provider locale={useLocale()} load={loadMessages}>
      {children}
    </Provider>
  );
}
