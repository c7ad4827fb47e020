import { useLocale } from "next-intl";
import { useEffect, useEffectEvent } from "react";
import { useRecord } from "@/components/record/context";
import type { Tone } from "@/lib/medications/vocabulary";
import { BAR_MS, playTone, volumeAfter } from "./tones";

const VIBRATION = [400, 200, 400];

export function speak(text: string, locale: string): void {
  if (!("speechSynthesis" in window)) return;
  const utterance = new SpeechSynthesisUtterance(text);
  utterance.lang = locale;
  utterance.rate = 0.9;
  // A voice on the device is preferred: one in the cloud is told what the person takes.
  const voices = speechSynthesis.getVoices().filter((voice) => voice.localService);
  utterance.voice = voices.find((voice) => voice.lang.startsWith(locale.slice(0, 2))) ?? null;
  speechSynthesis.cancel();
  speechSynthesis.speak(utterance);
}

/**
 * Sounds, shakes and speaks as the person has chosen, each time `ringAt` changes. It ends after
 * the ring length, or at the first touch or key.
 */
export function useRinging(ringAt: number | null, tone: Tone, speech: string): void {
  const { ringSeconds, vibrate, readAloud } = useRecord().patient;
  const locale = useLocale();

  const bar = useEffectEvent((count: number): boolean => {
    const elapsed = count * BAR_MS;
    if (elapsed >= ringSeconds * 1000) return false;
    if (vibrate && navigator.userActivation?.hasBeenActive) navigator.vibrate?.(VIBRATION);
    if (readAloud && count === 1) speak(speech, locale);
    else if (!window.speechSynthesis?.speaking) playTone(tone, volumeAfter(elapsed));
    return true;
  });

  useEffect(() => {
    if (ringAt === null) return;
    const listening = new AbortController();
    let count = 0;
    const timer = setInterval(() => bar(++count) || stop(), BAR_MS);
    function stop(): void {
      clearInterval(timer);
      listening.abort();
    }
    bar(count);
    addEventListener("pointerdown", stop, { signal: listening.signal });
    addEventListener("keydown", stop, { signal: listening.signal });
    return () => {
      stop();
      window.speechSynthesis?.cancel();
    };
  }, [ringAt]);
}
