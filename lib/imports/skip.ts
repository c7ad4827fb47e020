import type { Skipped } from "./reading";
import type { SkipCode } from "./vocabulary";

const REASONS: Record<SkipCode, (detail: string, count: number) => string> = {
  otherType: (type, count) => `${count} of type ${type}: only medicines are imported.`,
  enteredInError: () => "It is marked as entered in error.",
  notTaken: () => "It is marked as not taken.",
  doNotTake: () => "It is an order not to take this medicine.",
  noMedicines: () => "It says that no medicines are known.",
  deadReference: (reference) => `The reference ${reference} leads to no medicine in this file.`,
  unnamed: () => "It gives no name for the medicine.",
  malformed: (field) => `It is not valid FHIR R4 at ${field}.`,
  duplicate: () => "It stands in the file twice.",
  otherPerson: (name) => `It belongs to someone else (${name}).`,
  alreadyImported: (name) => `${name} was imported before.`,
};

export function skip(where: string, code: SkipCode, detail?: string, count?: number): Skipped {
  return { where, reason: REASONS[code](detail ?? "", count ?? 1), code, detail, count };
}
