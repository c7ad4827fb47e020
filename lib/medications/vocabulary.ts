// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export { type Unit, UNITS } from "@/lib/dosing/vocabulary";

export const FORMS = [
  "tablet",
  "capsule",
  "liquid",
  "drops",
  "inhaler",
  "injection",
  "patch",
  "cream",
  "spray",
  "powder",
  "suppository",
  "other",
] as const;

export const CATEGORIES = ["prescription", "overTheCounter", "supplement", "herbal"] as const;
export const SHAPES = ["round", "oval", "capsule", "oblong", "square", "triangle"] as const;
export const COLOURS = [
  "white",
  "yellow",
  "orange",
  "pink",
  "red",
  "purple",
  "blue",
  "green",
  "brown",
  "grey",
] as const;
export const TONES = ["chime", "bell", "marimba", "beep", "silent"] as const;

export const TEXT_LIMITS = {
  name: 300,
  strength: 100,
  unit: 40,
  instructions: 1000,
  purpose: 300,
  notes: 4000,
  sourceLine: 2000,
} as const;

export const MAX_MEDICATIONS = 1000;
export const MAX_BARCODES = 20;

export type Tone = (typeof TONES)[number];
