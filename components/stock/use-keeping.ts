import { useTranslations } from "next-intl";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { useToast } from "@/components/ui/toast";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { stockChangeWrite, stockEntryWrite } from "@/lib/offline/stock-writes";
import type { Write } from "@/lib/offline/writes";
import type { NewStockEntry, StockChange } from "@/lib/stock/schema";

export interface Keeping {
  /** Stores an entry, and any settings that came with it. A toast offers to undo the entry. */
  enter(entry: NewStockEntry, change?: StockChange): Promise<void>;
  change(change: StockChange, former: StockChange): Promise<void>;
}

export function useKeeping(medication: Medication): Keeping {
  const t = useTranslations("stock");
  const { save } = useRecord();
  const words = useWords();
  const toast = useToast();
  const name = medicineTitle(medication);
  const changeWrite = (change: StockChange): Write =>
    stockChangeWrite(medication, change, t("write.settings", { name }));

  async function enter(entry: NewStockEntry, change?: StockChange): Promise<void> {
    const write = stockEntryWrite(medication, entry, t(`write.${entry.kind}`, { name }));
    await save(write, ...(change ? [changeWrite(change)] : []));
    const amount = entry.kind === "undo" ? "" : words.amount(entry.quantity, medication.unit);
    const back = { kind: "undo", replaces: write.itemId } as const;
    toast({
      text: t(`done.${entry.kind}`, { name, amount }),
      undo: () => save(stockEntryWrite(medication, back, t("write.undo", { name }))),
    });
  }

  async function change(fields: StockChange, former: StockChange): Promise<void> {
    await save(changeWrite({ ...fields, seen: former }));
    toast({ text: t("done.settings"), undo: () => save(changeWrite({ ...former, seen: fields })) });
  }

  return { enter, change };
}
