import type { FieldChange } from "./schema";
import { type FieldName, FIELDS } from "./vocabulary";

/** Any object will do: only the fields that the history has words for are looked at. */
export type Values = { readonly [Name in FieldName]?: unknown };

function sortKeys(_key: string, value: unknown): unknown {
  if (!value || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Postgres gives JSON back with its keys in an order of its own. Nothing equals empty text. */
export function isSameValue(a: unknown, b: unknown): boolean {
  const written = (value: unknown): string =>
    JSON.stringify(value === "" ? null : (value ?? null), sortKeys);
  return written(a) === written(b);
}

/** The fields that differ, in the vocabulary's order. */
export function difference(before?: Values | null, after?: Values | null): FieldChange[] {
  return (Object.keys(FIELDS) as FieldName[])
    .map((name) => ({ name, before: before?.[name] ?? null, after: after?.[name] ?? null }))
    .filter((field) => !isSameValue(field.before, field.after));
}
