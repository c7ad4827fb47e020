import { useMemo } from "react";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { bySoonest, type LocalStock } from "@/lib/offline/stock";
import { addDays } from "@/lib/platform/time/days";
import { instantToWall, MINUTE } from "@/lib/platform/time/zone";
import type { LedgerLine } from "@/lib/stock/ledger";
import { type Purchase, purchaseOf } from "@/lib/stock/shopping";
import { useStocks } from "../use-stocks";

export type ToBuy = Purchase & { stock: LocalStock };

export interface ShoppingList {
  /** The last day that it covers. */
  until: string;
  toBuy: ToBuy[];
  /** Today's refills. */
  bought: { stock: LocalStock; line: LedgerLine }[];
  /** Those whose prescription ends within the period, or has no refill for what is needed. */
  toRenew: LocalStock[];
  counted: ReadonlySet<string>;
}

export function useShoppingList(days: number): ShoppingList | undefined {
  const { today, patient } = useRecord();
  const stocks = useStocks();
  const now = useNow(MINUTE);
  return useMemo(() => {
    if (!stocks) return undefined;
    const all = [...stocks.values()].sort(bySoonest);
    const until = addDays(today, days);
    const toBuy = all.flatMap((stock) => {
      const purchase = purchaseOf(stock.facts, stock, days, now);
      return purchase ? { ...purchase, stock } : [];
    });
    const isTodays = ({ kind, at }: LedgerLine): boolean =>
      kind === "refill" && instantToWall(at, patient.timeZone).date === today;
    const bought = all.flatMap((stock) =>
      (stock.ledger?.lines ?? []).filter(isTodays).map((line) => ({ stock, line })),
    );
    const toRenew = all.filter((stock) => {
      const { prescriptionExpiresOn: end, refillsLeft, isInUse } = stock;
      const isSpent = refillsLeft === 0 && toBuy.some((item) => item.stock === stock);
      return isInUse && (isSpent || (end !== null && end <= until));
    });
    const counted = new Set(all.flatMap(({ ledger, medication }) => (ledger ? medication.id : [])));
    return { until, toBuy, bought, toRenew, counted };
  }, [stocks, days, today, now, patient.timeZone]);
}
