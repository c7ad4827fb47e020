import { lazy, type ReactNode, Suspense } from "react";
import { useRecord } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";
import { AllMessages } from "@/components/shell/language-provider";
import { bySoonest, type LocalStock } from "@/lib/offline/stock";
import { causeOf } from "@/lib/stock/outlook";
import type { WarningKind } from "@/lib/stock/vocabulary";
import { useStocks } from "../use-stocks";

const Notices = lazy(() => import("./notices"));

export interface Concern {
  /** Names its cause, so that hiding it lasts until there is a new one. */
  key: string;
  kind: WarningKind | "off";
  stock: LocalStock;
}

function concernsOf(stock: LocalStock): Concern[] {
  const { id, status } = stock.medication;
  const warnings = stock.warnings.map((kind): Concern => {
    return { kind, stock, key: `${id}:${kind}:${causeOf(stock, kind)}` };
  });
  if (!stock.isOff || status !== "active") return warnings;
  const lastEntry = stock.ledger?.lines.findLast(({ kind }) => kind !== "dose");
  // That the figure is off says more than that it is low.
  const expiries = warnings.filter(({ kind }) => kind.endsWith("Expiring"));
  return [{ kind: "off", stock, key: `${id}:off:${lastEntry?.id}` }, ...expiries];
}

/** Loads words and buttons only where there is something to say. */
export default function Watcher(): ReactNode {
  const { stored, store } = useDraft<string[]>(`stock-hidden:${useRecord().patient.id}`);
  const all = [...(useStocks()?.values() ?? [])].sort(bySoonest).flatMap(concernsOf);
  const hidden = all.filter(({ key }) => stored?.includes(key));
  const concerns = all.filter((concern) => !hidden.includes(concern));
  if (stored === undefined || concerns.length === 0) return null;

  const hide = (more: Concern[]): unknown => store([...hidden, ...more].map(({ key }) => key));
  return (
    <AllMessages>
      <Suspense>
        <Notices concerns={concerns} onHide={hide} />
      </Suspense>
    </AllMessages>
  );
}
