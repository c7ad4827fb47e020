import type { DoseEvent } from "@/lib/dosing/schema";
import { type Movement, movementsOf, standingEntries } from "./movements";
import { type Pack, recount, takeFrom, totalOf } from "./packs";
import type { StockEntry, StockSettings } from "./schema";

export interface LedgerLine extends Movement {
  /** The running figure. It stops at 0. */
  after: number;
  /** A dose that was larger than the figure before it. */
  isShort: boolean;
}

export interface Ledger {
  lines: LedgerLine[];
  quantity: number;
  packs: Pack[];
  /** More was taken than there was, and no refill or count has come since. */
  isOff: boolean;
  /** The entry that last raised the figure, or else the first. */
  raisedBy: string;
}

function move(packs: Pack[], movement: Movement): { packs: Pack[]; lacking: number } {
  const { kind, quantity, expiresOn } = movement;
  if (kind === "dose") return takeFrom(packs, quantity);
  const pack = { quantity, expiresOn };
  return { packs: kind === "refill" ? [...packs, pack] : recount(packs, pack), lacking: 0 };
}

/** What a medicine's entries and all of its dose events come to. Null while no entry stands. */
export function ledgerOf(
  entries: readonly StockEntry[],
  events: readonly DoseEvent[],
): Ledger | null {
  const movements = movementsOf(entries, events);
  if (!movements[0]) return null;
  const raisedBy = movements[0].id;
  const ledger: Ledger = { lines: [], quantity: 0, packs: [], isOff: false, raisedBy };

  for (const movement of movements) {
    const { packs, lacking } = move(ledger.packs, movement);
    const after = totalOf(packs);
    if (after > ledger.quantity) ledger.raisedBy = movement.id;
    ledger.lines.push({ ...movement, after, isShort: lacking > 0 });
    ledger.packs = packs;
    ledger.quantity = after;
    ledger.isOff = lacking > 0;
  }
  return ledger;
}

/** The number that was stated, less the refills that were collected since. */
export function refillsLeftOf(
  { refills, refillsStatedAt }: StockSettings,
  entries: readonly StockEntry[],
): number | null {
  if (refills === null || refillsStatedAt === null) return null;
  const used = standingEntries(entries).filter(
    ({ usesRefill, at }) => usesRefill && Date.parse(at) >= Date.parse(refillsStatedAt),
  );
  return Math.max(0, refills - used.length);
}
