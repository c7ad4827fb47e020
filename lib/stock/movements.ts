import { outcomesByDose } from "@/lib/dosing/answers";
import { asNeededEvents } from "@/lib/dosing/as-needed";
import type { DoseEvent } from "@/lib/dosing/schema";
import { MINUTE } from "@/lib/platform/time/zone";
import type { StockEntry } from "./schema";

/** A refill, a count or a dose taken. */
export interface Movement {
  id: string;
  kind: "refill" | "count" | "dose";
  at: number;
  quantity: number;
  expiresOn: string | null;
  sequence: number;
}

/** People type times to the minute, so within one minute the order of arrival says more. */
export function minuteOf(instant: number): number {
  return Math.floor(instant / MINUTE);
}

/** The refills and counts that are not undone. An undo can itself be undone. */
export function standingEntries(entries: readonly StockEntry[]): StockEntry[] {
  const undone = new Set<string | null>();
  for (const { id, replaces } of [...entries].sort((a, b) => b.sequence - a.sequence)) {
    if (!undone.has(id)) undone.add(replaces);
  }
  return entries.filter(({ id, kind }) => kind !== "undo" && !undone.has(id));
}

/** One event for each dose that counts as taken, as-needed ones included. */
function takenEvents(events: readonly DoseEvent[]): DoseEvent[] {
  const answers = [...outcomesByDose(events).values()].flatMap(({ answer }) => answer ?? []);
  return [...answers, ...asNeededEvents(events)].filter(({ action }) => action === "taken");
}

function toMovement(source: StockEntry | DoseEvent): Movement {
  const { id, sequence } = source;
  const facts = { id, sequence, at: Date.parse(source.at), quantity: source.quantity ?? 0 };
  if ("action" in source) return { ...facts, kind: "dose", expiresOn: null };
  const kind = source.kind === "count" ? "count" : "refill";
  return { ...facts, kind, expiresOn: source.expiresOn };
}

type Placed = Movement & { minute: number };

function byPlace(a: Placed, b: Placed): number {
  return a.minute - b.minute || a.sequence - b.sequence;
}

/** An entry that names no time follows all that had arrived, even what a fast clock dated later. */
function place(movements: Movement[], undated: ReadonlySet<string>): Placed[] {
  let latest = Infinity;
  return movements
    .sort((a, b) => b.sequence - a.sequence)
    .map((movement) => {
      const minute = Math.min(minuteOf(movement.at), latest);
      if (undated.has(movement.id)) latest = minute;
      return { ...movement, minute };
    });
}

/** All that moved a stock, in the order in which it happened, from its first entry on. */
export function movementsOf(
  entries: readonly StockEntry[],
  events: readonly DoseEvent[],
): Movement[] {
  const standing = standingEntries(entries);
  if (standing.length === 0) return [];
  const undated = new Set(standing.filter((entry) => !entry.isDated).map(({ id }) => id));
  const placed = place([...standing, ...takenEvents(events)].map(toMovement), undated);
  placed.sort(byPlace);

  const start = placed.findIndex(({ kind }) => kind !== "dose");
  const [first, ...rest] = placed.slice(start) as [Placed, ...Placed[]];
  // Nobody said since when an undated first pack was there, so it serves all that is recorded later.
  const isOpenEnded = first.kind === "refill" && undated.has(first.id);
  const served = placed.slice(0, start).filter((dose) => dose.sequence > first.sequence);
  return [first, ...(isOpenEnded ? served : []), ...rest];
}
