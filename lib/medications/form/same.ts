import type { Schedule } from "@/lib/dosing/schema";

function canonical(key: string, value: unknown): unknown {
  if (key === "every" && value === 1) return undefined;
  if (Array.isArray(value)) {
    if (key === "weekdays") return [...new Set(value)].sort();
    return value.length === 0 ? undefined : value;
  }
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)));
}

/** Equal but for the order of keys and weekdays, and for defaults that are spelt out. */
export function isSameSchedule(a: Schedule | null, b: Schedule | null): boolean {
  return JSON.stringify(a, canonical) === JSON.stringify(b, canonical);
}
