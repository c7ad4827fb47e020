import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { EntryRows } from "@/components/catalog/entry-rows";
import { useChangeMedicine } from "@/components/medicines/use-change-medicine";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { Choice, ChoiceGroup } from "@/components/ui/choice";
import { Disclosure } from "@/components/ui/disclosure";
import { useToast } from "@/components/ui/toast";
import type { Entry } from "@/lib/catalog/schema";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { offerBarcode } from "@/lib/scanning/offer";
import { withBarcode } from "@/lib/scanning/owned";
import type { Pack } from "@/lib/scanning/pack";
import { PackFacts } from "./pack-facts";

function Remember({ medication, gtin }: { medication: Medication; gtin: string }): ReactNode {
  const t = useTranslations("scanning");
  const { account } = useRecord();
  const change = useChangeMedicine(medication.id);
  const toast = useToast();
  const [isShared, setShared] = useState(false);

  async function remember(): Promise<void> {
    await change({ barcodes: withBarcode(medication, gtin) });
    const undo = (): Promise<void> => change({ barcodes: medication.barcodes ?? [] });
    toast({ text: t("found.remembered"), undo });
    if (isShared) await offerBarcode(account.id, gtin, medication);
  }

  return (
    <>
      <Choice
        type="checkbox"
        label={t("form.share")}
        hint={t("form.shareHint")}
        checked={isShared}
        onChange={({ target }) => setShared(target.checked)}
      />
      <Button onClick={() => void remember()}>{t("found.remember")}</Button>
    </>
  );
}

interface UnownedPackProps {
  entry: Entry | "unknown" | "unasked";
  pack: Pack;
  onAdd: () => void;
}

/** A pack that no medicine in the record is known by. It is a new one, or one of those after all. */
export function UnownedPack({ entry, pack, onAdd }: UnownedPackProps): ReactNode {
  const t = useTranslations("scanning.found");
  const { medications, can } = useRecord();
  const [chosenId, setChosenId] = useState<string | null>(null);
  const chosen = medications.get(chosenId ?? "");
  const options = [...medications.values()]
    .filter(({ status }) => status === "active")
    .map((medication) => ({ value: medication.id, label: medicineTitle(medication) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const isListed = typeof entry === "object";
  const canEdit = can("medications:edit");
  return (
    <>
      {isListed ? <EntryRows entries={[entry]} /> : <p>{t(`${entry}Text`)}</p>}
      <PackFacts pack={pack} />
      {canEdit && (
        <Button icon={Plus} onClick={onAdd}>
          {t(isListed ? "add" : "name")}
        </Button>
      )}
      {canEdit && options.length > 0 && (
        <Disclosure title={t("mine")}>
          <div className="flex flex-col gap-4">
            <ChoiceGroup
              legend={t("which")}
              options={options}
              value={chosenId}
              onChange={setChosenId}
            />
            {chosen && <Remember medication={chosen} gtin={pack.gtin} />}
          </div>
        </Disclosure>
      )}
    </>
  );
}
