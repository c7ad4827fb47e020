import type { Tone } from "@/lib/medications/vocabulary";

interface Melody {
  wave: OscillatorType;
  /** In hertz. They stay below 1,400, since age takes the high notes first. */
  notes: number[];
  /** In seconds: from one note to the next, and how long each one sounds. */
  step: number;
  fade: number;
}

const MELODIES: Record<Exclude<Tone, "silent">, Melody> = {
  chime: { wave: "sine", notes: [523, 659, 784, 1047], step: 0.28, fade: 0.9 },
  bell: { wave: "triangle", notes: [880, 880], step: 0.8, fade: 1.4 },
  marimba: { wave: "sine", notes: [392, 523, 659, 523, 659, 784], step: 0.17, fade: 0.3 },
  beep: { wave: "square", notes: [740, 740, 740], step: 0.3, fade: 0.25 },
};

export const BAR_MS = 2500;
const RISES_OVER_MS = 20_000;
const FIRST_VOLUME = 0.12;

let context: AudioContext | undefined;

/** How loud an alarm is after it has rung for a while: gentle at first, then full. */
export function volumeAfter(elapsedMs: number): number {
  return FIRST_VOLUME + (1 - FIRST_VOLUME) * Math.min(1, elapsedMs / RISES_OVER_MS);
}

/** Plays one bar of a tone, at a volume from 0 to 1. */
export function playTone(tone: Tone, volume: number = 0.5): void {
  if (tone === "silent") return;
  context ??= new AudioContext();
  void context.resume();
  // Notes that are queued while sound is blocked would all burst out at the next touch.
  if (context.state !== "running" && !navigator.userActivation?.hasBeenActive) return;
  const { wave, notes, step, fade } = MELODIES[tone];
  for (const [index, frequency] of notes.entries()) {
    const start = context.currentTime + index * step;
    const oscillator = new OscillatorNode(context, { type: wave, frequency });
    const amplifier = new GainNode(context);
    amplifier.gain.setValueAtTime(volume * 0.6, start);
    amplifier.gain.exponentialRampToValueAtTime(0.001, start + fade);
    oscillator.connect(amplifier).connect(context.destination);
    oscillator.start(start);
    oscillator.stop(start + fade);
  }
}
