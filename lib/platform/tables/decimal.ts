const PLAIN = /^(\d+)(?:[.,](\d+))?$/;
const GROUPED = /^(\d{1,3}(?:([.,'’\s])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
/** A thousand and more in one country, and a little over one in the next. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** A number with a decimal point or comma, as exact text. Null if it is none, or could be two. */
export function readDecimal(written: string): string | null {
  if (AMBIGUOUS.test(written)) return null;
  const [plain, grouped] = [PLAIN.exec(written), GROUPED.exec(written)];
  const [whole, fraction] = plain ? [plain[1], plain[2]] : [grouped?.[1], grouped?.[3]];
  if (whole === undefined) return null;
  const digits = whole.replace(/\D/g, "").replace(/^0+(?=\d)/, "");
  const decimals = fraction?.replace(/0+$/, "");
  return decimals ? `${digits}.${decimals}` : digits;
}

/** Text whose decimals `readDecimal` can tell from thousands: "3.125 mg" is "3.1250 mg". */
export function unambiguous(text: string): string {
  return text.replace(
    /(^| )([1-9]\d{0,2}\.\d{3})(?= |$)/g,
    (_, before, number) => `${before}${number}0`,
  );
}
