import { linesOf, listIn } from "./starter/lines";
import { GENERICS, HERBALS } from "./starter/medicines";
import { fold } from "./words";

const SALTS = new Set(
  `acetate anhydrous besylate bisulfate bitartrate bromide calcium citrate dihydrate dihydrochloride
  dipropionate disodium fumarate hcl hyclate hydrobromide hydrochloride magnesium maleate mesylate
  monohydrate nitrate oxalate phosphate potassium propionate sodium succinate sulfate tartrate
  trihydrate valerate potassica potassico sodica sodico calcica`.split(/\s+/),
);
const SALT_FIRST = /^(cloridrato|maleato|besilato|succinato|tartarato|oxalato|mesilato) de (.+)$/;
/** In these the salt is the medicine: zinc sulfate is not a kind of "zinc". */
const MINERAL = /^(\w+ium|aluminum|copper|cupric|ferric|ferrous|iron|manganese|silver|zinc)$/;
const ORGANIC_IUM = /(tropium|onium|inium|idium|spium|urium)$/;

/** Each name of a starter substance, and all of its names. The first is its key. */
const NAMES = new Map(
  linesOf(`${GENERICS.trim()}${HERBALS}`).flatMap(([english = "", portuguese = "", others]) => {
    const names = [english, portuguese, ...listIn(others)].map(fold);
    return names.map((name) => [name, names] as const);
  }),
);

export interface Substance {
  /** The same for "acetaminophen" and "paracetamol", and for a substance and its salts. */
  key: string;
  salt: string;
}

export function substanceOf(name: string): Substance {
  const folded = fold(name);
  const [, saltFirst, rest = folded] = SALT_FIRST.exec(folded) ?? [];
  const words = rest.split(" ");
  const salt = saltFirst ? [saltFirst] : [];
  while (words.length > 1 && !NAMES.has(words.join(" ")) && SALTS.has(words.at(-1) ?? "")) {
    const left = words.slice(0, -1).join(" ");
    if (MINERAL.test(left) && !ORGANIC_IUM.test(left)) break;
    salt.unshift(...words.splice(-1));
  }
  const base = words.join(" ");
  return { key: NAMES.get(base)?.[0] ?? base, salt: salt.join(" ") };
}

/** A substance's names in both languages, so that "metformina 850" finds an English label. */
export function namesOfSubstance(key: string): string[] {
  return NAMES.get(key) ?? [];
}
