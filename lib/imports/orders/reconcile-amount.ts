import { type Amount, type Doubts, isClose } from "./dosage";
import { byStrength, convert, isMeasure, pieceOf } from "./units";

/** A bare 500 is surely a weight whose unit was lost, not a number of tablets. */
const MOST_PIECES = 4;

function isSame(one: Amount, other: Amount): boolean {
  return isClose(one.low, other.low) && isClose(one.high, other.high);
}

/** Null where the units cannot be compared. */
export function amountsAgree(coded: Amount, written: Amount, name: string): boolean | null {
  const [one, other] = isMeasure(coded.unit) ? [written, coded] : [coded, written];
  const comparable = convert(one, other.unit) ?? convert(byStrength(one, name) ?? one, other.unit);
  if (comparable) return isSame(comparable, other);
  if (!isMeasure(other.unit)) return isSame(one, other);
  return one.unit === null && isSame(one, other) ? true : null;
}

function withUnit(amount: Amount, written: Amount[], name: string, doubts: Doubts): Amount {
  if (amount.unit) return amount;
  const told = written.find((other) => other.unit && isSame(amount, other))?.unit;
  if (told) return { ...amount, unit: told };
  const form = pieceOf(name);
  if (form && amount.high <= MOST_PIECES) return { ...amount, unit: form };
  if (amount.high === 1) return { ...amount, unit: "dose" };
  doubts.add("unitMissing");
  return amount;
}

function fromText(written: Amount[], name: string, doubts: Doubts): Amount | null {
  const [first, ...others] = written;
  if (!first || others.some((other) => amountsAgree(first, other, name) !== true)) return null;
  doubts.add("fromText");
  return first;
}

function crossCheck(coded: Amount, written: Amount[], name: string, doubts: Doubts): void {
  const verdicts = written.map((amount) => amountsAgree(coded, amount, name));
  if (verdicts.includes(false)) doubts.add("amountDiffers");
  else if (verdicts.length > 0 && !verdicts.includes(true)) doubts.add("unitDiffers");
}

/** The amount of one dose: coded and checked against the text, or else from the text alone. */
export function reconcileAmount(
  coded: Amount | null,
  written: Amount[],
  name: string,
  doubts: Doubts,
): Amount | null {
  const found = coded ?? fromText(written, name, doubts);
  if (!found) return null;
  const amount = withUnit(found, written, name, doubts);
  if (coded) crossCheck(amount, written, name, doubts);
  if (amount.low !== amount.high) doubts.add("amountRange");
  if (/\/|\bper\b/.test(amount.unit ?? "")) doubts.add("amountByBody");
  return amount;
}
