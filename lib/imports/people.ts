import type { Person, Reading } from "./reading";
import { skip } from "./skip";

export interface Owner {
  name: string;
  birthDate: string | null;
}

function partsOf(name: string): string[] {
  const plain = name.normalize("NFD").replace(/[\p{M}'’]/gu, "");
  return plain.toLowerCase().match(/\p{L}+/gu) ?? [];
}

/** Accents, word order and middle names that one side leaves out make no difference. */
function isSameName(one: string, other: string): boolean {
  const [shorter = [], longer = []] = [partsOf(one), partsOf(other)].sort(
    (a, b) => a.length - b.length,
  );
  return shorter.length > 0 && shorter.every((part) => longer.includes(part));
}

function couldBe(person: Person, owner: Owner): boolean {
  const { names, birthDate } = person;
  if (birthDate && owner.birthDate && !owner.birthDate.startsWith(birthDate)) return false;
  return names.length === 0 || names.some((name) => isSameName(name, owner.name));
}

function label({ names, birthDate }: Person): string {
  return names[0] ?? birthDate ?? "?";
}

/** Everyone whose medicines a reading holds. */
export function peopleIn({ records }: Reading): string[] {
  const people = new Set(records.flatMap(({ person }) => person ?? []));
  return [...people].map(label);
}

/**
 * Fits a reading to the record that it is meant for. Where the file names the owner, other
 * people's medicines are left out. Where it names only others, all come in marked for review:
 * people do change their names.
 */
export function forOwner(reading: Reading, owner: Owner): Reading & { strangers: string[] } {
  const foreign = reading.records.filter(({ person }) => person && !couldBe(person, owner));
  const isForeign = new Set(foreign);
  const own = reading.records.filter((record) => !isForeign.has(record));
  if (own.some(({ person }) => person?.names.length)) {
    const left = foreign.map(({ where, person }) =>
      skip(where, "otherPerson", person ? label(person) : undefined),
    );
    return { records: own, skipped: [...left, ...reading.skipped], strangers: [] };
  }
  const records = reading.records.map((record) => {
    if (!isForeign.has(record)) return record;
    const reviewReasons = ["otherPerson" as const, ...record.order.reviewReasons];
    return { ...record, order: { ...record.order, reviewReasons } };
  });
  return { ...reading, records, strangers: peopleIn({ records: foreign, skipped: [] }) };
}
