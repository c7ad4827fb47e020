import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useCatalogSync } from "@/components/catalog/use-part";
import { useStartForm } from "@/components/medicines/form/use-start-form";
import { useRecord } from "@/components/record/context";
import { useDecimalMark } from "@/components/record/use-decimal-mark";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import { Loading } from "@/components/ui/states";
import { fillingOf } from "@/lib/catalog/client/fill";
import { entryWithBarcode } from "@/lib/catalog/client/identify";
import type { Medication } from "@/lib/medications/schema";
import { ownedAlike, ownedByBarcode } from "@/lib/scanning/owned";
import type { Pack } from "@/lib/scanning/pack";
import { BarcodeCapture } from "./barcode-capture";
import { OwnedPack } from "./owned-pack";
import { PackFacts } from "./pack-facts";
import { UnownedPack } from "./unowned-pack";

interface Scan {
  pack: Pack;
  /** Missing while the catalogue is being asked. */
  entry?: Awaited<ReturnType<typeof entryWithBarcode>>;
}

export default function BarcodeScreen(): ReactNode {
  const t = useTranslations("scanning");
  const { account, medications, can } = useRecord();
  const locale = useLocale();
  const mark = useDecimalMark();
  const form = useStartForm();
  const [scan, setScan] = useState<Scan | null>(null);
  const latest = useRef<Pack>(null);
  useEffect(() => () => void (latest.current = null), []);
  useCatalogSync();

  function describe({ pack, entry }: Scan): {
    isListed: boolean;
    owned: Medication | null;
    add(): void;
  } {
    const listed = typeof entry === "object" && { ...fillingOf(entry, mark), catalogId: entry.id };
    const mine = [...medications.values()];
    const owned = ownedByBarcode(mine, pack.gtin) ?? (listed ? ownedAlike(mine, listed) : null);
    const add = (): void => form.start(listed || {}, { pack, isListed: Boolean(listed) });
    return { isListed: Boolean(listed), owned, add };
  }

  async function identify(pack: Pack): Promise<void> {
    latest.current = pack;
    setScan({ pack });
    const entry = await entryWithBarcode(account.id, pack.gtin, locale);
    if (latest.current !== pack) return;
    setScan({ pack, entry });
    const { isListed, owned, add } = describe({ pack, entry });
    if (isListed && !owned && can("medications:edit")) add();
  }

  function again(): void {
    latest.current = null;
    setScan(null);
  }

  if (!scan) {
    return (
      <Screen title={t("barcode.title")} back="/medicines">
        <BarcodeCapture onPack={(pack) => void identify(pack)} />
      </Screen>
    );
  }
  const { pack, entry } = scan;
  const { owned, add } = describe(scan);
  const unowned = typeof entry === "object" ? "listed" : (entry ?? "asking");
  return (
    <Screen
      title={t(`found.${owned ? "owned" : unowned}`)}
      tabTitle={t("barcode.title")}
      back={again}
    >
      {owned && <OwnedPack medication={owned} pack={pack} onAddAnother={add} />}
      {!owned && entry && <UnownedPack entry={entry} pack={pack} onAdd={add} />}
      {!owned && !entry && (
        <>
          <PackFacts pack={pack} />
          <Loading label={t("found.askingText")} />
        </>
      )}
      <Button variant="quiet" onClick={again}>
        {t("found.again")}
      </Button>
      {form.question}
    </Screen>
  );
}
