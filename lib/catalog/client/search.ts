import { FIT, fitOf } from "../match";
import type { Entry, EntryDetail, Search, SearchAnswer } from "../schema";
import { readingsOf } from "../typos";
import { fold } from "../words";

// What the server answers, from the part that is on the device.

export type Query = Partial<Pick<Search, "q" | "category" | "purpose" | "parent">>;

interface Terms {
  names: string[];
  synonyms: string[];
}

const folded = new WeakMap<Entry, Terms>();

function termsOf(entry: Entry): Terms {
  let terms = folded.get(entry);
  if (!terms) {
    const code = entry.catalog === "conditions" ? entry.code : null;
    const names = [entry.name, ...Object.values(entry.names), code].flatMap((name) => name ?? []);
    terms = { names: names.map(fold), synonyms: entry.synonyms.map(fold) };
    folded.set(entry, terms);
  }
  return terms;
}

function fitFor(entry: Entry, phrase: string): number {
  const { names, synonyms } = termsOf(entry);
  return fitOf(names, synonyms, phrase);
}

/** Every word by which these entries can be found. */
export function wordsIn(entries: readonly Entry[]): Set<string> {
  const terms = entries.map(termsOf).flatMap(({ names, synonyms }) => [...names, ...synonyms]);
  return new Set(terms.flatMap((term) => term.split(" ")));
}

/** Whether this is one of the entry's names, letter for letter but for case and accents. */
export function isCalled(entry: Entry, name: string): boolean {
  return fitFor(entry, fold(name)) <= FIT.synonym;
}

function ranked(entries: readonly Entry[], phrase: string): Entry[] {
  return entries
    .map((entry) => ({ entry, fit: fitFor(entry, phrase) }))
    .filter(({ fit }) => fit < FIT.none)
    .sort((a, b) => a.fit - b.fit || a.entry.name.length - b.entry.name.length)
    .map(({ entry }) => entry);
}

function isBeneath(entry: Entry, parent: Entry | undefined): boolean {
  if (!parent || entry.id === parent.id) return false;
  if (entry.catalog === "conditions") return entry.parentId === parent.id;
  const hasIt = entry.ingredients.some(({ name }) => isCalled(parent, name));
  return parent.level === "ingredient" && entry.level === "product" && hasIt;
}

export function searchPart(entries: readonly Entry[], query: Query): SearchAnswer {
  const { q = "", category, purpose, parent } = query;
  const above = entries.find(({ id }) => id === parent);
  // A parent may be an imported entry, which is not on the device.
  const ids = new Set<string | null>(entries.map(({ id }) => id));
  const isAtTop = ({ parentId }: Entry): boolean => !ids.has(parentId);
  const shelf = entries
    .filter((entry) => !entry.retired && (!category || entry.category === category))
    .filter((entry) => !purpose || entry.purposes.includes(purpose))
    .filter((entry) => !parent || (parent === "none" ? isAtTop(entry) : isBeneath(entry, above)));
  if (q.trim() === "") {
    const key = ({ catalog, code, name }: Entry): string => (catalog === "medicines" ? name : code);
    const items = shelf.sort((a, b) => key(a).localeCompare(key(b)));
    return { items, next: null, corrected: null };
  }
  const phrase = fold(q);
  const plain = phrase ? ranked(shelf, phrase) : [];
  for (const reading of phrase && !plain.length ? readingsOf(phrase, [...wordsIn(shelf)]) : []) {
    const items = ranked(shelf, reading);
    if (items.length > 0) return { items, next: null, corrected: reading };
  }
  return { items: plain, next: null, corrected: null };
}

/** As much of an entry's page as the part can tell. It makes no claim about equivalents. */
export function detailIn(entries: readonly Entry[], id: string): EntryDetail | null {
  const entry = entries.find((each) => each.id === id);
  if (!entry) return null;
  return {
    ...entry,
    parents: entries.filter((other) => isBeneath(entry, other)),
    childCount: entries.filter((other) => !other.retired && isBeneath(other, entry)).length,
    replacedBy: entries.find((other) => other.id === entry.replacedById) ?? null,
    equivalents: [],
    knownStrengths: entry.strengths,
  };
}
