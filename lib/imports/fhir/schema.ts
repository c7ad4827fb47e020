import { z } from "zod";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { IMPORT_LIMITS } from "../vocabulary";
import { isFhirDate } from "./dates";

// Only the fields of FHIR R4 that are read. A field of the wrong type fails its resource, since
// reading around it could change a dose. Null, and numbers in quotes, are common and harmless.

function optional<T extends z.ZodType>(schema: T): z.ZodType<z.output<T> | undefined> {
  return schema.nullish().transform((value) => value ?? undefined);
}

function list<T extends z.ZodType>(schema: T, most = 200): z.ZodType<z.output<T>[]> {
  const tooLong = (value: unknown): unknown =>
    (Array.isArray(value) && value.length > most) || value;
  return z
    .preprocess(tooLong, z.array(schema).nullish())
    .optional()
    .transform((value) => value ?? []);
}

const string = optional(z.string());
const quoted = z
  .string()
  .regex(/^(0|[1-9]\d{0,8})(\.\d{1,2})?$/)
  .transform(Number);
const number = z.union([z.number(), quoted]);
const positive = optional(number.refine((value) => value > 0 && value < 1e12));
const whole = optional(
  number.refine((value) => Number.isInteger(value) && value > 0 && value < 1e9),
);
const date = optional(z.string().refine(isFhirDate));
const period = optional(z.object({ start: date, end: date }));
const present = z.unknown().optional();

const concept = z.object({
  text: string,
  coding: list(z.object({ code: string, display: string })),
});
const reference = z.object({ reference: string, display: string });
const quantity = z.object({
  value: optional(number.refine((value) => value >= 0 && value < 1e12)),
  comparator: string,
  unit: string,
  code: string,
});
const range = z.object({ low: optional(quantity), high: optional(quantity) });

const repeat = z.object({
  boundsDuration: optional(quantity),
  boundsRange: optional(range),
  boundsPeriod: period,
  count: whole,
  countMax: whole,
  duration: positive,
  frequency: whole,
  frequencyMax: whole,
  period: positive,
  periodMax: positive,
  periodUnit: optional(z.enum(["s", "min", "h", "d", "wk", "mo", "a"])),
  dayOfWeek: list(z.enum(WEEKDAYS)),
  timeOfDay: list(z.string().regex(/^([01]\d|2[0-3]):[0-5]\d(:\d\d(\.\d+)?)?$/)),
  when: list(z.string()),
  offset: optional(number.refine((value) => Number.isInteger(value) && value >= 0 && value < 1e6)),
});

const dosage = z.object({
  modifierExtension: present,
  sequence: optional(number),
  text: string,
  patientInstruction: string,
  additionalInstruction: list(concept, 20),
  timing: optional(
    z.object({
      modifierExtension: present,
      event: list(z.string().refine(isFhirDate)),
      repeat: optional(repeat),
      code: optional(concept),
    }),
  ),
  asNeededBoolean: optional(z.boolean()),
  asNeededCodeableConcept: optional(concept),
  doseAndRate: list(
    z.object({
      doseQuantity: optional(quantity),
      doseRange: optional(range),
      rateQuantity: present,
      rateRange: present,
      rateRatio: present,
    }),
  ),
  maxDosePerPeriod: optional(
    z.object({ numerator: optional(quantity), denominator: optional(quantity) }),
  ),
  maxDosePerAdministration: optional(quantity),
  maxDosePerLifetime: present,
});

/** MedicationRequest and MedicationStatement share most of what matters here. */
export const prescriptionSchema = z.object({
  resourceType: z.string(),
  modifierExtension: present,
  status: string,
  intent: string,
  doNotPerform: optional(z.boolean()),
  medicationCodeableConcept: optional(concept),
  medicationReference: optional(reference),
  subject: optional(reference),
  authoredOn: date,
  dateAsserted: date,
  effectiveDateTime: date,
  effectivePeriod: period,
  reasonCode: list(concept),
  reasonReference: list(reference),
  note: list(z.object({ text: string })),
  dosageInstruction: list(dosage, IMPORT_LIMITS.dosages),
  dosage: list(dosage, IMPORT_LIMITS.dosages),
});

export const medicationSchema = z.object({
  code: optional(concept),
  form: optional(concept),
  ingredient: list(
    z.object({ itemCodeableConcept: optional(concept), itemReference: optional(reference) }),
  ),
});

export const conditionSchema = z.object({ code: optional(concept) });

export const patientSchema = z.object({
  birthDate: date,
  name: list(z.object({ text: string, family: string, given: list(z.string()) })),
});

export type Concept = z.infer<typeof concept>;
export type Quantity = z.infer<typeof quantity>;
export type Repeat = z.infer<typeof repeat>;
export type FhirDosage = z.infer<typeof dosage>;
export type Prescription = z.infer<typeof prescriptionSchema>;
