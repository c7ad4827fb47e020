import { z } from "zod";
import { FORMS } from "@/lib/medications/vocabulary";
import { text } from "@/lib/platform/http/fields";
import { LOCALES } from "@/lib/platform/i18n/locales";
import { readDecimal } from "@/lib/platform/tables/decimal";
import { barcodeSchema } from "./schema";
import { tidyIngredient, tidyStrength } from "./strength";
import { CATALOG_LIMITS as LIMITS, CATEGORIES, PURPOSES } from "./vocabulary";

const CURRENCIES = new Set(Intl.supportedValuesOf("currency"));
const UNCLEAR = "A number such as 3.125 could mean two things: write 3125, or 3.1250";

/** Text that is stored as `tidy` gives it, and refused where that gives null. */
function tidied(
  tidy: (typed: string) => string | null,
  message: string,
  most: number = LIMITS.term,
): z.ZodString {
  return text(most)
    .min(1)
    .refine((typed) => tidy(typed) !== null, message)
    .overwrite((typed) => tidy(typed) ?? typed);
}

/** With at least two decimals, as prices are written. */
export function tidyPrice(typed: string): string | null {
  const [whole = "", decimals = ""] = readDecimal(typed)?.split(".") ?? [];
  const fits = whole !== "" && whole.length <= 10 && decimals.length <= 4;
  return fits ? `${whole}.${decimals.padEnd(2, "0")}` : null;
}

function tidyLink(typed: string): string | null {
  const url = URL.canParse(typed) ? new URL(typed) : null;
  return url?.protocol === "https:" && !url.username && !url.password ? url.href : null;
}

function tidyCurrency(typed: string): string | null {
  return CURRENCIES.has(typed.toUpperCase()) ? typed.toUpperCase() : null;
}

const list = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item).max(LIMITS.list);
const line = (most: number): z.ZodString =>
  text(most)
    .min(1)
    .overwrite((typed) => typed.replace(/\s+/g, " "));
const term = line(LIMITS.term);
const paragraph = text(LIMITS.pageText).min(1).nullable();

/** What an admin may say of an entry, on the screen or in a clinic's table. Null clears a field. */
export const fieldsSchema = z
  .object({
    nameEn: line(LIMITS.name).nullable(),
    namePt: line(LIMITS.name).nullable(),
    synonyms: list(term),
    category: z.enum(CATEGORIES).nullable(),
    purposes: list(z.enum(PURPOSES)),
    ingredients: list(tidied(tidyIngredient, UNCLEAR)),
    forms: list(z.enum(FORMS)),
    doseForm: term.nullable(),
    strengths: list(tidied(tidyStrength, `Must be an amount and a unit, as 500 mg. ${UNCLEAR}`)),
    barcodes: list(barcodeSchema),
    pageSource: term.nullable(),
    pageLanguage: z.enum(LOCALES).nullable(),
    route: term.nullable(),
    uses: paragraph,
    warnings: paragraph,
    sideEffects: list(term),
    usualDoses: paragraph,
    price: tidied(tidyPrice, `Must be an amount, as 12.50. ${UNCLEAR}`).nullable(),
    currency: tidied(tidyCurrency, "Must be an ISO 4217 code, as BRL").nullable(),
    leafletUrl: tidied(tidyLink, "Must be an https link", 2000).nullable(),
  })
  .partial();
