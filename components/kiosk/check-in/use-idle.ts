import { useEffect, useEffectEvent, useState } from "react";
import { flushSync } from "react-dom";
import { IDLE_SECONDS } from "@/lib/kiosk/vocabulary";

const SIGNS_OF_LIFE = ["pointerdown", "keydown", "input", "click"];
const TICK_MS = 250;

/**
 * Calls `wipe` once nobody has touched the kiosk for a while, and at once when the page is left or
 * hidden, so that Back finds nothing in it. Gives the seconds that are left.
 */
export function useIdle(isInUse: boolean, step: unknown, wipe: () => void): number {
  const [left, setLeft] = useState(IDLE_SECONDS);
  const wipeNow = useEffectEvent(() => flushSync(wipe));

  useEffect(() => {
    if (!isInUse) return;
    let touchedAt = Date.now();
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const name of SIGNS_OF_LIFE)
      addEventListener(name, () => (touchedAt = Date.now()), options);
    for (const name of ["pagehide", "popstate"]) addEventListener(name, () => wipeNow(), options);
    addEventListener("visibilitychange", () => document.hidden && wipeNow(), options);

    const timer = setInterval(() => {
      const seconds = IDLE_SECONDS - Math.floor(Math.abs(Date.now() - touchedAt) / 1000);
      if (seconds <= 0) wipeNow();
      else setLeft(seconds);
    }, TICK_MS);
    return () => {
      listening.abort();
      clearInterval(timer);
    };
  }, [isInUse, step]);

  return left;
}
