/** GS1's check digit: from the right, the digits weigh 3, 1, 3 and so on. */
export function checkDigitOf(body: string): number {
  const sum = [...body]
    .reverse()
    .reduce((total, digit, place) => total + Number(digit) * (place % 2 === 0 ? 3 : 1), 0);
  return (10 - (sum % 10)) % 10;
}

/** An EAN-8, UPC-A, EAN-13 or GTIN-14 as 14 digits, the one form in which they compare equal. */
export function toGtin(text: string): string | null {
  const digits = text.replace(/[\s-]/g, "");
  if (!/^(?:\d{8}|\d{12,14})$/.test(digits) || /^0+$/.test(digits)) return null;
  const isSound = checkDigitOf(digits.slice(0, -1)) === Number(digits.slice(-1));
  return isSound ? digits.padStart(14, "0") : null;
}

/** As it stands under an EAN, without the zeros that pad it. */
export function printedGtin(gtin: string): string {
  return gtin.replace(/^(?:0{6}|0)/, "");
}
