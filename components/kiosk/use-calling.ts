import { useLocale } from "next-intl";
import { useEffect, useRef } from "react";

export interface Call {
  /** Tells one call from another, also of the same ticket. */
  key: string;
  words: string;
}

/** Says each new call aloud. Those that were on the board when it came up are not new. */
export function useCalling(calls: Call[] | undefined, isAloud: boolean): void {
  const locale = useLocale();
  const known = useRef<Set<string>>(null);

  useEffect(() => {
    if (!calls) return;
    const isFirst = known.current === null;
    const seen = (known.current ??= new Set());
    for (const { key, words } of calls.filter((call) => !seen.has(call.key)).reverse()) {
      seen.add(key);
      if (isFirst || !isAloud) continue;
      const speech = new SpeechSynthesisUtterance(words);
      speechSynthesis.speak(Object.assign(speech, { lang: locale, rate: 0.85 }));
    }
  }, [calls, isAloud, locale]);
}
