import type { MedicationDetails } from "../schema";
import { TEXT_LIMITS, type Unit } from "../vocabulary";
import type { FieldReader } from "./typed";

const TEXTS = ["name", "strength", "unit", "instructions", "purpose", "notes"] as const;
export type TextName = (typeof TEXTS)[number];
export type TypedDetails = Omit<MedicationDetails, TextName | "barcodes"> &
  Record<TextName, string>;

export const BLANK_DETAILS: TypedDetails = {
  name: "",
  strength: "",
  form: null,
  unit: "",
  instructions: "",
  purpose: "",
  category: null,
  notes: "",
  shape: null,
  colour: null,
  tone: "chime",
  remindersOn: true,
  catalogId: null,
};

const FIELDS = Object.keys(BLANK_DETAILS) as (keyof TypedDetails)[];

/** None for an injection, where mistaking units, ml and whole syringes does harm. */
export const USUAL_UNITS: Partial<Record<NonNullable<TypedDetails["form"]>, Unit>> = {
  tablet: "tablet",
  capsule: "capsule",
  liquid: "ml",
  drops: "drop",
  inhaler: "puff",
  patch: "patch",
  cream: "application",
  spray: "spray",
  powder: "sachet",
  suppository: "suppository",
};

export function toTypedDetails(details: MedicationDetails): TypedDetails {
  const entries = FIELDS.map((field) => [field, details[field] ?? BLANK_DETAILS[field]]);
  return Object.fromEntries(entries) as TypedDetails;
}

/** Safe notation: 0.5 and not .5, 5 and not 5.0, a space before the unit, and "mcg". */
export function tidyStrength(typed: string): string {
  return typed
    .replace(/(?<![\p{L}\d])([.,]\d)/gu, "0$1")
    .replace(/(?<=\d)(?=(?:mg|mcg|[µμu]g|g|ml|iu|ui|units?)\b)/gi, " ")
    .replace(/(?<=\d)[.,]00?(?= |$)/g, "")
    .replace(/(?<=\d )[µμu]g\b/g, "mcg");
}

/** Pasted text can hold characters that cannot be stored, and that nobody sees to remove. */
function storable(typed: string): string {
  return typed.replaceAll("\0", "").toWellFormed().trim();
}

/** The fields that differ from what the form opened with, ready to be sent. */
export function readDetails(
  typed: TypedDetails,
  opened: TypedDetails,
  read: FieldReader,
): Partial<MedicationDetails> {
  // A form that was stored before a field existed lacks it.
  const clean = { ...opened, ...typed };
  for (const field of TEXTS) {
    if (typed[field] === opened[field]) continue;
    const text = storable(typed[field]);
    const max = TEXT_LIMITS[field];
    clean[field] = field === "strength" ? tidyStrength(text) : text;
    if (clean[field].length > max) read.refuse(field, { code: "tooLong", max });
  }
  if (!clean.name) read.refuse("name", { code: "name" });
  if (!clean.unit) read.refuse("unit", { code: "unit" });
  const changed = FIELDS.filter((field) => clean[field] !== opened[field]);
  return Object.fromEntries(
    changed.map((field) => [field, clean[field] === "" ? null : clean[field]]),
  );
}
