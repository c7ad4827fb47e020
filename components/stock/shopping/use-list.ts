import { useMemo } from "react";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { standingOf } from "@/lib/medications/form/standing";
import type { Medication } from "@/lib/medications/schema";
import { regimenIn } from "@/lib/offline/overlay";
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
  /** In use, but the list can say nothing of them. */
  uncounted: Medication[];
}

export function useShoppingList(days: number): ShoppingList | undefined {
  const record = useRecord();
  const stocks = useStocks();
  const now = useNow(MINUTE);
  return useMemo(() => {
    if (!stocks) return undefined;
    const { today, patient, medications } = record;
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
    const uncounted = [...medications.values()]
      .filter((each) => !counted.has(each.id))
      .filter((each) => standingOf(each, regimenIn(record, each), now) === "active")
      .sort((a, b) => a.name.localeCompare(b.name));
    return { until, toBuy, bought, toRenew, counted, uncounted };
  }, [stocks, days, now, record]);
}
