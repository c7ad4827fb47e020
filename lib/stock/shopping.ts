import Big from "big.js";
import { sumQuantities } from "@/lib/dosing/quantity";
import type { Regimen } from "@/lib/dosing/regimen";
import { localDateAt } from "@/lib/dosing/zones";
import { addDays } from "@/lib/platform/time/days";
import { comingDoses } from "./forecast";
import { isCountable, type Outlook, type StockFacts } from "./outlook";
import { type Pack, takeFrom } from "./packs";

export interface Purchase {
  /** Null where no schedule says how much, and the size of a pack is not known. */
  quantity: number | null;
  packs: number | null;
}

/** What the doses up to a day need beyond the packs at home. A pack serves none past its date. */
export function shortfallOf(
  regimen: Regimen,
  packs: readonly Pack[],
  now: number,
  until: string,
): number {
  let left = packs;
  const lacks: number[] = [];
  for (const { date, quantity } of comingDoses(regimen, now, until)) {
    const usable = left.filter(({ expiresOn }) => !expiresOn || expiresOn >= date);
    const taken = takeFrom(usable, quantity);
    left = taken.packs;
    lacks.push(taken.lacking);
  }
  return sumQuantities(lacks);
}

function roundUp(lacking: number, packSize: number | null, unit: string): Purchase {
  if (!packSize) return { quantity: isCountable(unit) ? Math.ceil(lacking) : lacking, packs: null };
  const packs = new Big(lacking).div(packSize).round(0, Big.roundUp);
  return { quantity: packs.times(packSize).toNumber(), packs: packs.toNumber() };
}

/** What to buy of a medicine so that it lasts until `days` after today. Null if nothing. */
export function purchaseOf(
  { regimen, unit }: StockFacts,
  outlook: Outlook,
  days: number,
  now: number,
): Purchase | null {
  const { ledger, packSize } = outlook;
  if (!ledger || !outlook.isInUse) return null;
  const until = addDays(localDateAt(regimen.clock.zones, now), days);
  const lacking = shortfallOf(regimen, ledger.packs, now, until);
  if (lacking > 0) return roundUp(lacking, packSize, unit);

  const outlasts = ledger.packs.some(({ expiresOn }) => !expiresOn || expiresOn >= until);
  const isWanted = outlook.isAsNeeded && (outlook.warnings.includes("stockFewLeft") || !outlasts);
  return isWanted ? { quantity: packSize, packs: packSize && 1 } : null;
}
