import { readDirections } from "@/lib/imports/orders/directions";
import { plain } from "@/lib/imports/orders/units";

// What one line of a label is, in English or Portuguese.

const NUMBER = String.raw`\d+(?:[.,]\d+)*`;
const UNIT = String.raw`(?:mcg|micrograms?|[µμu]g|mg|g|iu|ui|units?|%)(?![a-z])`;
const PER = String.raw`(?: ?/ ?(?:${NUMBER} ?)?(?:ml|g|dose|h)\b)?`;
const PART = `[.,]?${NUMBER}(?: ?[/+] ?${NUMBER})* ?${UNIT}${PER}`;

/** As 500 mg, 250 mg/5 ml, 875/125 mg or 50 mg + 12.5 mg. */
export const STRENGTH = new RegExp(String.raw`(?<![\d.,])${PART}(?: ?[/+] ?${PART})*`, "i");

function words(list: string): RegExp {
  return new RegExp(`^(?:${list})(?![a-z])`);
}

const ORDER = words(
  "take|give|apply|use|inhale|inject|instill?|insert|chew|dissolve|place|put|sig|directions|" +
    "tomar|tome|dar|aplicar|aplique|usar|inalar|injetar|pingar|mastigar|dissolver|posologia",
);

const ADVICE = words(
  "do not|no more|max[a-z]*|at most|up to|no maximo|avoid|swallow|shake|then|with|after|before|until|if|when|for|by mouth|on an empty|" +
    "nao|evite|evitar|agite|depois|apos|antes|com|em jejum|ate|se|por|durante",
);

const ASIDE = words(
  "each|contains?|equivalent|keep|store|qty|quantity|refills?|lot|batch|exp(?:iry|ires)?|use by|" +
    "use before|date|dob|patient|name|address|tel|phone|dra?|mrs?|ms|miss|prescriber|signed|ndc|" +
    "net|cada|contem|equivale(?:nte)?|manter|mantenha|conservar|lote|val(?:idade)?|fab|data|" +
    "paciente|nome|endereco|rua|crm|sra?|uso|via|venda|medicamento generico|receituario|peso",
);

const BUSINESS = /\b(?:pharmacy|chemist|clinic|hospital|surgery|farmacia|drogaria|clinica|ltda?)\b/;

/** Neither a medicine nor its directions: who, where, when, and what is in it. */
export function isAside(line: string): boolean {
  const text = plain(line);
  return ASIDE.test(text) || BUSINESS.test(text);
}

export function startsOrder(line: string): boolean {
  return ORDER.test(plain(line));
}

/** It says when or how often. An amount alone does not count: "28 tablets" is the pack. */
export function saysWhen(line: string): boolean {
  const { rhythms, moments, days, limits, clockTimes, ...found } = readDirections(line);
  const lists = [rhythms, moments, days, limits, clockTimes];
  return found.daily || found.asNeeded || found.single || lists.some(({ length }) => length > 0);
}

export function isDirections(line: string): boolean {
  return startsOrder(line) || ADVICE.test(plain(line)) || saysWhen(line);
}

const DIGIT_TWINS: Record<string, string> = { O: "0", o: "0", l: "1", I: "1" };

/** Mends letters that stand for digits, only in a number that has a digit and a unit after it. */
function withTrueDigits(line: string): string {
  return line.replace(/\b[\dlI][\dOolI]+(?= ?(?:mg|mcg|ml)\b)/gi, (number) =>
    /\d/.test(number) ? number.replace(/[OolI]/g, (letter) => DIGIT_TWINS[letter] ?? "") : number,
  );
}

/** Without the rules and dotted leaders of a form. */
export function tidyLine(line: string): string {
  const bare = line.replace(/[-_.=–—]{3,}|[|®™]/g, " ").replace(/\s+/g, " ");
  return withTrueDigits(bare.replace(/^[\s•*·>«»"“”'‘’-]+/, "").trim());
}
