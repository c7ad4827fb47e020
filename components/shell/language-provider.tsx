import { IntlProvider, useLocale } from "next-intl";
import { type ReactNode, useContext, useEffect, useState } from "react";
import { RecordContext, useRecord } from "@/components/record/context";
import { isOwn } from "@/lib/platform/access/policy";
import { type Locale, matchLocale } from "@/lib/platform/i18n/locales";
import {
  inCarersVoice,
  loadFirstMessages,
  loadMessages,
  type Messages,
} from "@/lib/platform/i18n/messages";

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
  const isCarer = !isOwn(useContext(RecordContext)?.relation ?? "self");

  useEffect(() => {
    let isCurrent = true;
    load(locale)
      .then((messages) => (isCarer ? inCarersVoice(messages, locale) : messages))
      .then((messages) => isCurrent && setLoaded({ locale, messages }), setError);
    return () => {
      isCurrent = false;
    };
  }, [locale, load, isCarer]);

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

/** In someone else's record, "I took it" and "Your day" need other words. */
export function RecordMessages({ children }: { children: ReactNode }): ReactNode {
  const locale = useLocale();
  if (isOwn(useRecord().relation)) return children;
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
