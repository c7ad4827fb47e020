import { TEXT_LIMITS } from "@/lib/medications/vocabulary";
import type { Doubts } from "../orders/dosage";
import { formOf, pieceOf } from "../orders/units";
import type { MedicationRecord, Reading, ReadingContext, Skipped } from "../reading";
import { skip } from "../skip";
import type { SkipCode } from "../vocabulary";
import type { Entry } from "./document";
import { advice } from "./dosage";
import { fingerprintOf } from "./fingerprint";
import { medicineOf, saysNoMedicines } from "./medicine";
import { dosagesOf, orderOf } from "./order";
import type { Resolve } from "./references";
import { conditionSchema, type Prescription, prescriptionSchema } from "./schema";
import type { PersonOf } from "./subjects";
import { joined, tidy, wordsOf } from "./words";

export interface FileContext extends ReadingContext {
  resolve: Resolve;
  personOf: PersonOf;
}

function refusal(source: Prescription): SkipCode | null {
  if (source.status === "entered-in-error") return "enteredInError";
  if (source.status === "not-taken") return "notTaken";
  if (source.doNotPerform) return "doNotTake";
  return saysNoMedicines(source) ? "noMedicines" : null;
}

function purposeOf(source: Prescription, entry: Entry, resolve: Resolve): string | null {
  const linked = source.reasonReference.map(({ reference, display }) => {
    const target = resolve(reference, entry);
    const condition =
      target?.resourceType === "Condition" ? conditionSchema.safeParse(target).data : null;
    return wordsOf(condition?.code) ?? display;
  });
  const coded = source.reasonCode.map(wordsOf);
  const when = dosagesOf(source).map((dosage) => wordsOf(dosage.asNeededCodeableConcept));
  return joined([...coded, ...linked, ...when], ", ", TEXT_LIMITS.purpose);
}

/** Shown with every dose, so the words of one step of a taper do not belong here. */
function instructionsOf(source: Prescription): string | null {
  const [first, ...others] = dosagesOf(source);
  if (!first) return null;
  const directions = others.length === 0 ? (first.patientInstruction ?? first.text) : null;
  const shared = advice(first).filter((line) =>
    others.every((other) => advice(other).includes(line)),
  );
  return joined([directions, ...shared], " · ", TEXT_LIMITS.instructions);
}

/** The field and, where it is a plain one, the value that it holds. */
function faultIn({ resource }: Entry, path: PropertyKey[]): string {
  const value = path.reduce<unknown>((inner, key) => Reflect.get(Object(inner), key), resource);
  const shown = ["string", "number"].includes(typeof value) && tidy(String(value), 40);
  return `${path.join(".")}${shown ? ` = "${shown}"` : ""}`;
}

function left(skipped: Skipped): Reading {
  return { records: [], skipped: [skipped] };
}

/** Reads one MedicationRequest or MedicationStatement. */
export function readPrescription(entry: Entry, context: FileContext): Reading {
  const { where } = entry;
  const { data: source, error } = prescriptionSchema.safeParse(entry.resource);
  if (!source) return left(skip(where, "malformed", faultIn(entry, error.issues[0]?.path ?? [])));
  const refused = refusal(source);
  if (refused) return left(skip(where, refused));

  const { name, form, isSure, deadReference } = medicineOf(source, entry, context.resolve);
  const dead =
    deadReference && skip(`${where}.medicationReference`, "deadReference", deadReference);
  if (!name) return left(dead || skip(where, "unnamed"));

  const doubts: Doubts = new Set(isSure ? [] : ["nameUnsure"]);
  const description = `${name} ${form ?? ""}`;
  const { order, unit } = orderOf(source, description, context, doubts);
  const record: MedicationRecord = {
    kind: "medication",
    where,
    fingerprint: fingerprintOf(source, name),
    person: context.personOf(source, entry),
    name,
    unit: unit && !unit.includes("/") ? unit : (pieceOf(description) ?? "dose"),
    form: formOf(description),
    instructions: instructionsOf(source),
    purpose: purposeOf(source, entry, context.resolve),
    notes: joined(
      source.note.map(({ text }) => text),
      " · ",
      TEXT_LIMITS.notes,
    ),
    order,
  };
  return { records: [record], skipped: dead ? [dead] : [] };
}
