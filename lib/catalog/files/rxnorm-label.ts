import type { FORMS } from "@/lib/medications/vocabulary";
import type { Content } from "../content";
import { plainUnit } from "../strength";

/** A pack size, a time of release or an approval number, before the first ingredient. */
const PREFIX = /^(?:A?NDA\d+ )?(?:[\d.]+ (?:ML|HR|ACTUAT|MG|DAY|UNT),? )*/;
const INGREDIENT = /^(.+) (\d[\d.]*) ([A-Z%][A-Z\d/-]*)$/;
const LAST_INGREDIENT = /^(.+ \d[\d.]* [A-Z%][A-Z\d/-]*) ([A-Z][a-z].*)$/;

const FORM_WORDS: [RegExp, (typeof FORMS)[number]][] = [
  [/Inject|Syringe|Cartridge|Intravenous/, "injection"],
  [/Inhal/, "inhaler"],
  [/Suppository/, "suppository"],
  [/Transdermal System|Patch/, "patch"],
  [/Spray/, "spray"],
  [/Cream|Ointment|Gel\b|Lotion/, "cream"],
  [/Tablet/, "tablet"],
  [/Capsule/, "capsule"],
  [/(Ophthalmic|Otic) S/, "drops"],
  [/Powder|Granules/, "powder"],
  [/Oral S(olution|uspension)/, "liquid"],
];

/**
 * What a label such as "24 HR metformin hydrochloride 500 MG Extended Release Oral Tablet" says.
 * One that is written otherwise gives nothing, and stays a name alone.
 */
export function readLabel(label: string): Partial<Content> {
  const prefix = PREFIX.exec(label)?.[0] ?? "";
  const parts = label.slice(prefix.length).split(" / ");
  const [, last, form] = LAST_INGREDIENT.exec(parts.pop() ?? "") ?? [];
  if (!last || !form) return {};
  const ingredients = [...parts, last].map((part) => {
    const [, name, amount, unit] = INGREDIENT.exec(part) ?? [];
    return unit ? `${name} ${amount} ${plainUnit(unit)}` : part;
  });
  const forms = [FORM_WORDS.find(([words]) => words.test(form))?.[1] ?? "other"];
  return { ingredients, forms, doseForm: prefix + form };
}
