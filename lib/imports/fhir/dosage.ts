import { type Directions, readDirections } from "../orders/directions";
import { type Amount, type Dosage, type Doubts, EMPTY_DOSAGE, type Limit } from "../orders/dosage";
import { convert } from "../orders/units";
import { amountBetween, amountOf, hoursOf, unitsConflict } from "./quantities";
import type { FhirDosage } from "./schema";
import { timingOf } from "./timing";
import { tidy, wordsOf } from "./words";

/** A dose may be given twice, as ordered (mg/kg) and as calculated (mg): the plain one counts. */
function doseOf({ doseAndRate }: FhirDosage, doubts: Doubts): Amount | null {
  const amounts = doseAndRate.flatMap(({ doseQuantity, doseRange, ...rates }) => {
    if (Object.values(rates).some(Boolean)) doubts.add("infusion");
    if (doseQuantity && unitsConflict(doseQuantity)) doubts.add("amountDiffers");
    const ranged = doseRange && amountBetween(doseRange.low, doseRange.high);
    return amountOf(doseQuantity) ?? ranged ?? [];
  });
  const dose = amounts.find(({ unit }) => !unit?.includes("/")) ?? amounts[0] ?? null;
  const differs = (other: Amount): boolean =>
    dose !== null && (convert(other, dose.unit) ?? dose).high !== dose.high;
  if (amounts.some(differs)) doubts.add("amountDiffers");
  return dose;
}

function limitOf(dosage: FhirDosage, dose: Amount | null, doubts: Doubts): Limit | null {
  const perDose = amountOf(dosage.maxDosePerAdministration);
  const most = perDose && dose && convert(perDose, dose.unit);
  if (most && dose.low > most.high) doubts.add("overLimit");
  if (dosage.maxDosePerLifetime || (perDose && !most)) doubts.add("limitUnread");
  if (!dosage.maxDosePerPeriod) return null;
  const amount = amountOf(dosage.maxDosePerPeriod.numerator);
  const hours = hoursOf(dosage.maxDosePerPeriod.denominator);
  if (amount && hours) return { amount, hours };
  doubts.add("limitUnread");
  return null;
}

/** What the coded fields say, before the free text is heard. */
export function codedDosage(dosage: FhirDosage, zone: string, doubts: Doubts): Dosage {
  // A modifier extension may reverse the meaning of what it stands on.
  if (dosage.modifierExtension || dosage.timing?.modifierExtension) doubts.add("unsupported");
  const amount = doseOf(dosage, doubts);
  return {
    ...EMPTY_DOSAGE,
    ...timingOf(dosage, zone, doubts),
    amount,
    asNeeded: dosage.asNeededBoolean ?? dosage.asNeededCodeableConcept !== undefined,
    limit: limitOf(dosage, amount, doubts),
    sequence: dosage.sequence ?? null,
  };
}

/** The directions for the pharmacist and for the patient: each must agree with the coded fields. */
export function directionsOf(dosage: FhirDosage): [Directions, ...Directions[]] {
  const texts = new Set(
    [dosage.text, dosage.patientInstruction].flatMap((text) => tidy(text) ?? []),
  );
  const [first = "", ...others] = texts;
  return [readDirections(first), ...others.map(readDirections)];
}

export function advice({ additionalInstruction }: FhirDosage): string[] {
  return additionalInstruction.flatMap((concept) => wordsOf(concept) ?? []);
}

/** Some systems put "Before lunch" or "As needed" among the added advice, and nowhere else. */
export function withAdvice(dosage: Dosage, source: FhirDosage, doubts: Doubts): Dosage {
  const lines = advice(source).map(readDirections);
  if (!dosage.asNeeded && lines.some(({ asNeeded }) => asNeeded)) doubts.add("asNeededDiffers");
  if (lines.some(({ days, limits }) => days.length + limits.length > 0)) doubts.add("textUnread");
  if (dosage.clockTimes.length + dosage.moments.length > 0 || !dosage.rhythm) return dosage;
  const moments = lines.flatMap(({ hasUnread, moments }) => (hasUnread ? [] : moments));
  return { ...dosage, moments: [...new Set(moments)] };
}

export function wordsOfDosage(dosage: FhirDosage): string[] {
  const lines = [dosage.text, dosage.patientInstruction, dosage.timing?.code?.text];
  return [...lines.flatMap((line) => tidy(line) ?? []), ...advice(dosage)];
}
