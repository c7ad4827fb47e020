import { toIso } from "@/lib/platform/time/zone";
import type { NewStockEntry, StockChange, StockEntry, StockSettings } from "./schema";

// What a request comes to. The phone shows the result at once, and the server stores the same.

export function makeEntry(
  input: NewStockEntry & { id: string },
  { medicationId, sequence, now }: { medicationId: string; sequence: number; now: number },
): StockEntry {
  const isUndo = input.kind === "undo";
  return {
    id: input.id,
    medicationId,
    kind: input.kind,
    quantity: isUndo ? null : input.quantity,
    at: toIso(input.at ? Date.parse(input.at) : now),
    isDated: input.at !== undefined,
    expiresOn: isUndo ? null : (input.expiresOn ?? null),
    usesRefill: input.kind === "refill" && (input.usesRefill ?? true),
    replaces: isUndo ? input.replaces : null,
    sequence,
  };
}

/** The settings that a change names, and no others. */
export function changedSettings(change: StockChange, now: number): Partial<StockSettings> {
  const { refillsLeft: refills, at = toIso(now), mutationId: _, seen: __, ...settings } = change;
  if (refills === undefined) return settings;
  return { ...settings, refills, refillsStatedAt: refills === null ? null : at };
}
