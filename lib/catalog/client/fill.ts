import { type TypedDetails, USUAL_UNITS } from "@/lib/medications/form/details";
import { TEXT_LIMITS } from "@/lib/medications/vocabulary";
import type { Entry, EntryDetail, Strength } from "../schema";
import { fold } from "../words";

export type Filling = Pick<TypedDetails, "name" | "strength" | "form" | "category">;

const STRENGTH_IN_NAME = / [\d.,]+ ?(?:mg|mcg|g|unt|units?|[iu][ui]|meq|%)(?:\/[a-z]+)?(?= |$)/gi;

export function strengthText({ amount, unit }: Strength, decimalMark: string = "."): string {
  return `${amount.replace(".", decimalMark)} ${unit.replace("mL", "ml")}`;
}

/** Generic or brand says nothing of whether a prescription is needed, so that stays open. */
function categoryOf({ category, purposes }: Entry): Filling["category"] {
  if (category === "herbal") return "herbal";
  return purposes.join() === "vitamins" ? "supplement" : null;
}

/** What an entry puts into the form. The rest of a product's name stays: it may say "slow release". */
export function fillingOf(entry: Entry, decimalMark: string = "."): Filling {
  const strengths = entry.ingredients.flatMap(({ strength }) => strength ?? []);
  const written = entry.name.match(STRENGTH_IN_NAME)?.length ?? 0;
  const strength = strengths.map((each) => strengthText(each, decimalMark)).join(" + ");
  const isApart =
    strengths.length === entry.ingredients.length &&
    (written === 0 || (written === 1 && strengths.length === 1)) &&
    strength.length <= TEXT_LIMITS.strength;
  const name = isApart && strength ? entry.name.replace(STRENGTH_IN_NAME, "") : entry.name;
  const [form = null, otherForm] = entry.forms;
  return {
    name: name.slice(0, TEXT_LIMITS.name),
    strength: isApart ? strength : "",
    form: otherForm ? null : form,
    category: categoryOf(entry),
  };
}

/**
 * The details once an entry is chosen. Beside the name, it fills only what is blank or what the
 * entry chosen before had filled: never what the person put there.
 */
export function withFilling(
  details: TypedDetails,
  filling: Filling,
  former: Filling | null,
  keepsUnit: boolean = false,
): TypedDetails {
  const take = <Field extends keyof Filling>(field: Field): Filling[Field] =>
    !details[field] || details[field] === former?.[field] ? filling[field] : details[field];
  const form = take("form");
  const unit =
    keepsUnit || form === details.form ? details.unit : (form && USUAL_UNITS[form]) || "";
  const { name } = filling;
  return { ...details, name, strength: take("strength"), category: take("category"), form, unit };
}

/** The entry's strength that a search ended with, as in "metformin 500". Never in another unit. */
export function strengthTyped(typed: string, entry: Entry, decimalMark: string = "."): string {
  const [, amount = "", unit = ""] = /\s(\d+(?:[.,]\d{1,2})?) ?([a-z]*)$/i.exec(typed.trim()) ?? [];
  const [strength, other] = entry.strengths.filter(
    (each) =>
      each.amount === amount.replace(",", ".") && ["", each.unit].includes(unit.toLowerCase()),
  );
  return strength && !other ? strengthText(strength, decimalMark) : "";
}

/** A link that outlived its name would show another medicine's warnings. Added words do no harm. */
export function keepsLink(typedName: string, filledName: string): boolean {
  const [typed, filled] = [fold(typedName), fold(filledName)];
  return typed === filled || typedName.trim().startsWith(`${filledName.trim()} (`);
}

/** Every strength that the catalogue knows for this medicine. */
export function strengthsOf(entry: EntryDetail, decimalMark: string = "."): string[] {
  const own = entry.ingredients.length === 1 ? entry.ingredients[0]?.strength : null;
  const all = [...entry.strengths, ...entry.knownStrengths, ...(own ? [own] : [])];
  return [...new Set(all.map((strength) => strengthText(strength, decimalMark)))];
}
