import { useEffect, useEffectEvent } from "react";
import { CHECK_IN_CODE } from "@/lib/kiosk/vocabulary";

/** A scanner's keys come far faster than this. */
const PAUSE_MS = 1000;
const FEWEST_KEYS = 8;

/** Hears a scanner that acts as a keyboard: a burst of keys, then Enter or Tab. */
export function useHandScanner(onScan: (text: string) => void): void {
  const scanned = useEffectEvent(onScan);
  useEffect(() => {
    let typed = "";
    let lastAt = 0;

    function hear(event: KeyboardEvent): void {
      if (event.timeStamp - lastAt > PAUSE_MS) typed = "";
      lastAt = event.timeStamp;
      if (event.key.length === 1) typed += event.key;
      if (event.key !== "Enter" && event.key !== "Tab") return;
      const text = typed.trim();
      typed = "";
      // In a field, keys are a person's answer unless they make a whole code.
      const isInField = event.target instanceof HTMLInputElement;
      if (isInField ? !CHECK_IN_CODE.test(text) : text.length < FEWEST_KEYS) return;
      event.preventDefault();
      scanned(text);
    }

    addEventListener("keydown", hear);
    return () => removeEventListener("keydown", hear);
  }, []);
}
