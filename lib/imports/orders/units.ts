import Big from "big.js";
import type { MedicationDetails } from "@/lib/medications/schema";
import type { Unit } from "@/lib/medications/vocabulary";
import type { Amount } from "./dosage";

/** How UCUM, HL7's drug forms, English and Portuguese spell each unit, after `plain`. */
const SPELLINGS: Record<Unit, string> = {
  tablet: "tablets?|tabs?|tbl|vagtab|pills?|comprimidos?|comp|cps?",
  capsule: "capsules?|caps?|capsulas?",
  ml: "mls?|millilit(?:er|re)s?|mililitros?",
  mg: "mgs?|mill?igram(?:me|a)?s?",
  mcg: "mcg|ug|microgram(?:me|a)?s?",
  g: "g|gm|gram(?:me|a)?s?",
  drop: "drops?|drp|(?:op|ot|n)drop|gtts?|gotas?",
  puff: "puffs?|inhalations?|actuat(?:ions?)?|jatos?|inalac(?:ao|oes)",
  unit: "units?|u|iu|ui|unt|international units?|unidades?",
  injection: "injections?|injec(?:ao|oes)",
  patch: "patch(?:es)?|adesivos?",
  application: "applications?|appl|aplicac(?:ao|oes)",
  spray: "sprays?|spry|borrifadas?",
  sachet: "sachets?|saches?",
  suppository: "suppositor(?:y|ies)|supp|supositorios?",
  dose: "doses?",
};

export const UNIT_PATTERN = Object.values(SPELLINGS).join("|");

const MATCHERS = Object.entries(SPELLINGS).map(
  ([unit, spelling]) => [unit, new RegExp(`^(?:${spelling})$`)] as const,
);

const MICROGRAMS = new Map([
  ["mcg", 1],
  ["mg", 1000],
  ["g", 1_000_000],
]);

const PIECES: Unit[] = ["tablet", "capsule", "patch", "suppository"];

const FORM_WORDS: [NonNullable<MedicationDetails["form"]>, RegExp][] = [
  ["tablet", /\b(tablets?|comprimidos?)\b/],
  ["capsule", /\b(capsules?|capsulas?)\b/],
  ["inhaler", /\b(inhaler|inalador)\b/],
  ["injection", /\b(inject(ion|able|or)|injetavel)\b/],
  ["patch", /\b(patch|adesivo)\b/],
  ["suppository", /\b(suppository|supositorio)\b/],
  ["spray", /\bspray\b/],
  ["drops", /\b(drops|gotas|colirio)\b/],
  ["cream", /\b(cream|ointment|creme|pomada)\b/],
  ["liquid", /\b(oral (suspension|solution)|syrup|xarope)\b/],
];

/** Lower case with no accents, and the micro sign as u. */
export function plain(text: string): string {
  const bare = text.normalize("NFD").replace(/\p{M}/gu, "");
  return bare.replace(/[µμ]/g, "u").toLowerCase();
}

/** Careloop's name for a unit, if it has one. UCUM wraps some in brackets: {tbl}, [iU]. */
export function knownUnit(spelling: string): string | null {
  const bare = plain(spelling).replace(/\(s\)|[{}[\].]/g, "");
  return MATCHERS.find(([, matcher]) => matcher.test(bare.trim()))?.[0] ?? null;
}

export function isMeasure(unit: string | null): boolean {
  return unit !== null && (MICROGRAMS.has(unit) || unit === "ml" || unit === "unit");
}

/** The unit in which a medicine of this form is counted, if it is counted at all. */
export function pieceOf(description: string): Unit | null {
  const form = formOf(description);
  return PIECES.find((piece) => piece === form) ?? null;
}

export function formOf(description: string): MedicationDetails["form"] {
  const text = plain(description);
  return FORM_WORDS.find(([, words]) => words.test(text))?.[0] ?? null;
}

function scale(amount: Amount, times: number, per: number, unit: string): Amount {
  const scaled = (value: number): number => Big(value).times(times).div(per).toNumber();
  return { low: scaled(amount.low), high: scaled(amount.high), unit };
}

/** Null where the two units do not measure the same thing. */
export function convert(amount: Amount, unit: string | null): Amount | null {
  if (amount.unit === unit) return amount;
  const from = MICROGRAMS.get(amount.unit ?? "");
  const to = MICROGRAMS.get(unit ?? "");
  return from && to && unit ? scale(amount, from, to, unit) : null;
}

/** Tablets as a weight, where the name gives one strength. For checking only, never for a dose. */
export function byStrength(amount: Amount, name: string): Amount | null {
  if (amount.unit !== "tablet" && amount.unit !== "capsule") return null;
  const text = plain(name);
  const [, value, spelling = ""] = /(?<![\d.,])(\d+(?:\.\d+)?) ?([a-z]+)/.exec(text) ?? [];
  const unit = knownUnit(spelling);
  const isOnlyStrength = !text.includes("/") && text.match(/[\d.]*\d/g)?.length === 1;
  if (!isOnlyStrength || !unit || !MICROGRAMS.has(unit)) return null;
  return scale(amount, Number(value), 1, unit);
}
