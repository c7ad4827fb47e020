import { TEXT_LIMITS } from "@/lib/medications/vocabulary";
import type { Entry } from "./document";
import type { Resolve } from "./references";
import { type Concept, medicationSchema, type Prescription } from "./schema";
import { joined, tidy, wordsOf } from "./words";

export interface Medicine {
  name: string | null;
  form: string | null;
  /** False where the name is only a link's label, or a bare code. */
  isSure: boolean;
  deadReference: string | null;
}

/** How patient summaries say that the list is empty: the guide's own codes, then SNOMED CT's. */
const NO_MEDICINES = ["no-medication-info", "no-known-medications", "787481004"];

export function saysNoMedicines({ medicationCodeableConcept: concept }: Prescription): boolean {
  return concept?.coding.some(({ code }) => NO_MEDICINES.includes(code ?? "")) ?? false;
}

function named(
  words: string | null,
  concept: Concept | undefined,
): Pick<Medicine, "name" | "isSure"> {
  const name = words ?? concept?.coding.find(({ code }) => code)?.code;
  return { name: tidy(name, TEXT_LIMITS.name), isSure: words !== null };
}

export function medicineOf(source: Prescription, entry: Entry, resolve: Resolve): Medicine {
  const { medicationCodeableConcept: inline, medicationReference: link } = source;
  if (inline || !link)
    return { ...named(wordsOf(inline), inline), form: null, deadReference: null };
  const target = resolve(link.reference, entry);
  const label = tidy(link.display, TEXT_LIMITS.name);
  const medication =
    target?.resourceType === "Medication" && medicationSchema.safeParse(target).data;
  if (!medication) {
    const deadReference = tidy(link.reference, 200);
    return { name: label, form: null, isSure: deadReference === null, deadReference };
  }
  const ingredients = medication.ingredient.map(
    ({ itemCodeableConcept, itemReference }) =>
      wordsOf(itemCodeableConcept) ?? itemReference?.display,
  );
  const words = wordsOf(medication.code) ?? label ?? joined(ingredients, " + ", TEXT_LIMITS.name);
  return { ...named(words, medication.code), form: wordsOf(medication.form), deadReference: null };
}
