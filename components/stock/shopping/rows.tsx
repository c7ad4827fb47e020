import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { medicineTitle } from "@/lib/medications/words";
import type { LocalStock } from "@/lib/offline/stock";
import type { LedgerLine } from "@/lib/stock/ledger";
import { RefillSheet } from "../refill-sheet";
import { useKeeping } from "../use-keeping";
import type { ToBuy } from "./use-list";
import type { ListWords } from "./use-list-words";

interface TickProps {
  isTicked: boolean;
  onTick: () => unknown;
  children: ReactNode;
}

/** Someone who may only read the list gets no box. */
function Tick({ isTicked, onTick, children }: TickProps): ReactNode {
  const text = <span className="flex min-w-0 flex-col">{children}</span>;
  if (!useRecord().can("stock:keep")) return text;
  return (
    <label className="flex cursor-pointer items-start gap-3">
      <input
        type="checkbox"
        className="mt-0.5 size-7 flex-none accent-brand"
        checked={isTicked}
        onChange={onTick}
        // The second half of a double tap would tick the row that moves up into this place.
        onClick={(event) => event.detail > 1 && event.preventDefault()}
      />
      {text}
    </label>
  );
}

export function ToBuyRow({ item, listWords }: { item: ToBuy; listWords: ListWords }): ReactNode {
  const t = useTranslations("stock.shopping");
  const { stock, quantity } = item;
  const { medication } = stock;
  const { can } = useRecord();
  const { enter } = useKeeping(medication);
  const [isAsking, setAsking] = useState(false);
  const ticked = useRef<LocalStock>(null);

  async function tick(): Promise<void> {
    if (quantity === null) return setAsking(true);
    // Until the list has been read anew, another tap would record the same refill again.
    if (ticked.current === stock) return;
    ticked.current = stock;
    await enter({ kind: "refill", quantity });
  }

  return (
    <li className="flex flex-col px-4 py-3">
      <Tick isTicked={false} onTick={tick}>
        <span className="font-bold">{medicineTitle(medication)}</span>{" "}
        <span>{listWords.amount(item)}</span>{" "}
        <span className="text-sm text-muted">{listWords.reasons(item).join(" · ")}</span>
      </Tick>
      {can("stock:keep") && quantity !== null && (
        <Button
          variant="quiet"
          size="small"
          className="-mb-2 ml-6.5 self-start"
          onClick={() => setAsking(true)}
        >
          {t("other")} <span className="sr-only">{medicineTitle(medication)}</span>
        </Button>
      )}
      {isAsking && <RefillSheet {...{ medication, quantity }} onClose={() => setAsking(false)} />}
    </li>
  );
}

export function BoughtRow({ stock, line }: { stock: LocalStock; line: LedgerLine }): ReactNode {
  const { medication } = stock;
  const words = useWords();
  const { enter } = useKeeping(medication);
  return (
    <li className="px-4 py-3">
      <Tick isTicked onTick={() => enter({ kind: "undo", replaces: line.id })}>
        <span className="font-bold">{medicineTitle(medication)}</span>{" "}
        <span className="text-sm text-muted">{words.amount(line.quantity, medication.unit)}</span>
      </Tick>
    </li>
  );
}
