import { IntlProvider } from "next-intl";
import { createContext, type ReactNode, useContext, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { type Locale, LOCALE_NAMES, LOCALES } from "@/lib/platform/i18n/locales";
import type { Messages } from "@/lib/platform/i18n/messages";

export type Words = Record<Locale, Pick<Messages, "common" | "kiosk">>;

export interface Languages {
  words: Words;
  /** The language of the device's browser, which each visitor starts with. */
  usual: Locale;
}

const Choice = createContext<{ locale?: Locale; choose?: (locale: Locale) => void }>({});

/** Holds the chosen language in memory only, so that it leaves with the visitor. */
export function Language({
  words,
  usual,
  children,
}: Languages & { children: ReactNode }): ReactNode {
  const [locale, choose] = useState(usual);
  useEffect(() => {
    document.documentElement.lang = locale;
  }, [locale]);
  return (
    <IntlProvider locale={locale} messages={words[locale]} timeZone="UTC">
      <Choice value={{ locale, choose }}>{children}</Choice>
    </IntlProvider>
  );
}

export function LanguageButtons(): ReactNode {
  const { locale, choose } = useContext(Choice);
  return (
    <div className="flex flex-wrap gap-2">
      {LOCALES.map((each) => (
        <Button
          key={each}
          lang={each}
          size="small"
          variant={each === locale ? "primary" : "secondary"}
          aria-pressed={each === locale}
          className="min-h-14! px-5!"
          onClick={() => choose?.(each)}
        >
          {LOCALE_NAMES[each]}
        </Button>
      ))}
    </div>
  );
}
