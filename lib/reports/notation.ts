/**
 * Writes a typed strength so that it cannot be misread tenfold: "0.5 mg" for ".5mg", "5 mg" for
 * "5.0 mg", "mcg" for "µg". Three zeros stay, since "1.000 UI" is a thousand in Brazil.
 */
export function safeStrength(typed: string): string {
  return typed
    .replace(/(^|[/(] ?)([.,]\d)/g, (_, before: string, rest: string) => `${before}0${rest}`)
    .replace(/(\d)[.,]00?(?![\d.,])/g, "$1")
    .replace(/(\d[.,][1-9])0(?![\d.,])/g, "$1")
    .replace(/(\d)(?=(?:mg|mcg|[µμu]g|g|ml|iu|ui|u|units?|meq|mmol)(?!\p{L}))/giu, "$1 ")
    .replace(/(?<=\d )[µμu]g(?!\p{L})/gu, "mcg");
}
