import { formOf, plain } from "@/lib/imports/orders/units";
import { tidyStrength } from "@/lib/medications/form/details";
import type { MedicationDetails } from "@/lib/medications/schema";
import { TEXT_LIMITS } from "@/lib/medications/vocabulary";
import { isAside, isDirections, saysWhen, startsOrder, STRENGTH, tidyLine } from "./lines";

export interface LabelMedicine {
  name: string;
  strength: string;
  form: MedicationDetails["form"];
  /** Word for word. */
  directions: string;
}

/** Says whether a word is a medicine's name, for lines that give no strength. */
export type IsKnown = (word: string) => boolean;

interface Heading extends Omit<LabelMedicine, "directions"> {
  /** What follows the strength on its line. */
  rest: string;
}

const MOST_LINES = 200;
const LONGEST_LINE = 200;

const NUMBERING =
  /^(?:(?:rx|r\/|drug|medicine|medicamento)\b\W*|\d{1,3}(?:[.)]| ?[-x] | (?!-))\s*)+/i;
const FORM_WORDS =
  /\b(?:film[- ]coated|tablets?|tabs?|capsules?|caps?|comprimidos?|revestidos?|c[aá]psulas?)\b\.?/gi;

function nameIn(text: string): string {
  const bare = text.replace(NUMBERING, "").replace(FORM_WORDS, "").replace(/\s+/g, " ");
  const name = bare.replace(/^[^\p{L}\d]+|[^\p{L}\d)]+$/gu, "");
  return /\p{L}{3}/u.test(name) ? name : "";
}

function isPlain(line: string): boolean {
  return !isAside(line) && !isDirections(line);
}

function headingOf(line: string, above: string, isKnown: IsKnown): Heading | null {
  if (isAside(line) || startsOrder(line)) return null;
  const found = STRENGTH.exec(line);
  const before = line.slice(0, found?.index);
  if (!isPlain(before)) return null;
  const form = formOf(line);
  if (!found) {
    const name = nameIn(line);
    const isNamed = isKnown(plain(name).split(" ")[0] ?? "") || (form && NUMBERING.test(line));
    return name && isNamed ? { name, strength: "", form, rest: "" } : null;
  }
  // A box prints the strength under the name.
  const name = nameIn(before) || (isPlain(above) && !STRENGTH.test(above) ? nameIn(above) : "");
  const strength = tidyStrength(found[0].toLowerCase().replace(/micrograms?/g, "mcg")).replace(
    /\b(iu|ui)\b/g,
    (unit) => unit.toUpperCase(),
  );
  const rest = line.slice(found.index + found[0].length).trim();
  return name ? { name, strength, form: form ?? formOf(above), rest } : null;
}

/** A line that goes on with a sentence is kept even if it means nothing alone: it may be a limit. */
function directionsIn(lines: readonly string[]): string {
  let isOpen = false;
  const kept = lines.filter((line) => {
    const goesOn = isOpen && /^(?:each|cada) /i.test(line) && !/cont[aeé]/i.test(line);
    const belongs = goesOn || (line !== "" && !isAside(line) && (isOpen || isDirections(line)));
    if (line !== "") isOpen = belongs && !/[.!]$/.test(line);
    return belongs;
  });
  return kept.join(" ").slice(0, TEXT_LIMITS.instructions);
}

/** The medicines on a label, a box or a prescription, in their order. */
export function readLabel(text: string, isKnown: IsKnown = () => false): LabelMedicine[] {
  const lines = text
    .split("\n", MOST_LINES)
    .map((line) => tidyLine(line.slice(0, LONGEST_LINE)))
    .filter(Boolean);
  const blocks: { heading: Heading; lines: string[] }[] = [];
  const opening: string[] = [];
  for (const [index, line] of lines.entries()) {
    const heading = headingOf(line, lines[index - 1] ?? "", isKnown);
    const last = blocks.at(-1);
    if (!heading) (last?.lines ?? opening).push(line);
    else {
      if (last?.heading.name === heading.name && !last.heading.strength) blocks.pop();
      const { rest } = heading;
      blocks.push({ heading, lines: saysWhen(rest) || startsOrder(rest) ? [rest] : [] });
    }
  }
  return blocks.map(({ heading: { name, strength, form }, lines: below }) => {
    // Some pharmacies print the directions first. With several medicines that would be a guess.
    const directions = directionsIn(below) || (blocks.length === 1 ? directionsIn(opening) : "");
    return { name, strength, form: form ?? formOf(below.join(" ")), directions };
  });
}
