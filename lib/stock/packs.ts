import { sumQuantities } from "@/lib/dosing/quantity";

/** What is left of one refill. Packs are listed oldest first, and used in that order. */
export interface Pack {
  quantity: number;
  expiresOn: string | null;
}

export function minus(quantity: number, less: number): number {
  return sumQuantities([quantity, -less]);
}

export function totalOf(packs: readonly Pack[]): number {
  return sumQuantities(packs.map((pack) => pack.quantity));
}

/** Takes an amount out of some packs. `lacking` is the part that they did not hold. */
export function takeFrom(
  packs: readonly Pack[],
  quantity: number,
): { packs: Pack[]; lacking: number } {
  let lacking = quantity;
  for (const [index, pack] of packs.entries()) {
    const left = minus(pack.quantity, lacking);
    if (left > 0) {
      return { packs: [{ ...pack, quantity: left }, ...packs.slice(index + 1)], lacking: 0 };
    }
    lacking = Math.abs(left);
  }
  return { packs: [], lacking };
}

/** The packs after a count. What is missing has left the oldest, and a surplus has no date. */
export function recount(packs: readonly Pack[], counted: Pack): Pack[] {
  if (counted.quantity === 0) return [];
  if (counted.expiresOn) return [counted];
  const surplus = minus(counted.quantity, totalOf(packs));
  if (surplus > 0) return [{ quantity: surplus, expiresOn: null }, ...packs];
  return takeFrom(packs, -surplus).packs;
}

export function earliestExpiry(packs: readonly Pack[]): string | null {
  return packs.flatMap((pack) => pack.expiresOn ?? []).sort()[0] ?? null;
}
