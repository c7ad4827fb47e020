import { Check, Plus } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useMemo } from "react";
import { usePart } from "@/components/catalog/use-part";
import { useStartForm } from "@/components/medicines/form/use-start-form";
import { useRecord } from "@/components/record/context";
import { Link } from "@/components/shell/navigation";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { CARD_CLASS } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { fillingOf } from "@/lib/catalog/client/fill";
import { entryWithName } from "@/lib/catalog/client/identify";
import { isCalled } from "@/lib/catalog/client/search";
import { medicineTitle } from "@/lib/medications/words";
import { type LabelMedicine, readLabel } from "@/lib/scanning/label/read-label";
import { ownedAlike } from "@/lib/scanning/owned";
import { ReadText } from "./read-text";

function Found({ medicine, onAdd }: { medicine: LabelMedicine; onAdd: () => void }): ReactNode {
  const t = useTranslations("scanning.label");
  const { medications, can } = useRecord();
  const owned = ownedAlike(medications.values(), medicine);
  const name = medicineTitle(medicine);
  return (
    <li className={`${CARD_CLASS} flex flex-col gap-2 p-4`}>
      <h2 className="text-lg font-bold">{name}</h2>
      <p className="-mt-1 text-muted">{medicine.directions || t("noDirections")}</p>
      {owned && (
        <p className="flex flex-wrap items-center gap-x-3">
          <Badge tone="ok" icon={Check}>
            {t("owned")}
          </Badge>
          <Link href={`/medicines/view?id=${owned.id}`} className="link py-2.5 text-sm">
            {t("open", { name: medicineTitle(owned) })}
          </Link>
        </p>
      )}
      {!owned && can("medications:edit") && (
        <Button icon={Plus} onClick={onAdd}>
          {t("add")}
          <span className="sr-only">{name}</span>
        </Button>
      )}
    </li>
  );
}

interface LabelResultProps {
  text: string;
  onDone: () => Promise<void>;
}

export function LabelResult({ text, onDone }: LabelResultProps): ReactNode {
  const t = useTranslations("scanning.label");
  const { account, medications, can } = useRecord();
  const locale = useLocale();
  const part = usePart("medicines");
  const form = useStartForm();
  const found = useMemo(
    () => readLabel(text, (word) => part?.some((entry) => isCalled(entry, word)) ?? false),
    [text, part],
  );

  async function add(medicine: LabelMedicine): Promise<void> {
    const { directions, ...read } = medicine;
    const entry = await entryWithName(account.id, read, locale);
    const link = entry && { catalogId: entry.id, category: fillingOf(entry).category };
    const hasMore = found.some(
      (other) => other !== medicine && !ownedAlike(medications.values(), other),
    );
    form.start(
      { ...read, ...link, instructions: directions },
      { label: { text, directions, hasMore } },
    );
  }

  if (!part) return null;
  return (
    <>
      {found.length > 0 ? (
        <>
          <p>{t("found", { count: found.length })}</p>
          <ul className="flex flex-col gap-3">
            {found.map((medicine, index) => (
              <Found key={index} medicine={medicine} onAdd={() => void add(medicine)} />
            ))}
          </ul>
        </>
      ) : (
        <Notice tone="warn" title={t("none")}>
          <p>{t("noneText")}</p>
        </Notice>
      )}
      <ReadText text={text} startsOpen />
      <Button variant="secondary" onClick={() => void onDone()}>
        {t("again")}
      </Button>
      {can("medications:edit") && (
        <Button
          variant="quiet"
          onClick={() => form.start({}, { label: { text, directions: "", hasMore: false } })}
        >
          {t("byHand")}
        </Button>
      )}
      {form.question}
    </>
  );
}
