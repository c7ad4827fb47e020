import type { Person } from "../reading";
import type { Entry } from "./document";
import type { Resolve } from "./references";
import { patientSchema, type Prescription } from "./schema";
import { tidy } from "./words";

export type PersonOf = (source: Prescription, entry: Entry) => Person | null;

const NAME_LENGTH = 200;

/** Tells whom a prescription is for. One person is always the same object. */
export function subjectsOf(resolve: Resolve): PersonOf {
  const people = new Map<string, Person>();
  return ({ subject }, entry) => {
    const target = resolve(subject?.reference, entry);
    const patient =
      target?.resourceType === "Patient" ? patientSchema.safeParse(target).data : null;
    const own = (patient?.name ?? []).map(({ text, given, family }) =>
      given.length > 0 || family ? [...given, family].join(" ") : text,
    );
    const names = (own.length > 0 ? own : [subject?.display]).flatMap(
      (name) => tidy(name, NAME_LENGTH) ?? [],
    );
    const person = { names, birthDate: patient?.birthDate?.slice(0, 10) ?? null };
    if (names.length === 0 && !person.birthDate) return null;
    const key = JSON.stringify(person);
    if (!people.has(key)) people.set(key, person);
    return people.get(key) ?? person;
  };
}
