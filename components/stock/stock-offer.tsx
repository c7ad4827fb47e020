import { Package } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { type StockOffer as Offer, stockOfferKey } from "@/lib/offline/stock-offer";
import { CountSheet } from "./count-sheet";
import { useStock } from "./use-stocks";

interface QuestionProps {
  medication: Medication;
  offer: Offer;
  forget: () => Promise<void>;
}

function Question({ medication, offer, forget }: QuestionProps): ReactNode {
  const t = useTranslations("stock.offer");
  const stock = useStock(medication.id);
  const [isCounting, setCounting] = useState(false);
  const isAnswered = Boolean(stock?.ledger);
  useEffect(() => {
    if (isAnswered) void forget();
  }, [isAnswered, forget]);

  if (stock === undefined || isAnswered) return null;
  return (
    <>
      <Notice tone="info" icon={Package} title={t("title", { name: medicineTitle(medication) })}>
        <p>{t("text")}</p>
        <div className="flex flex-wrap gap-2">
          <Button size="small" onClick={() => setCounting(true)}>
            {t("action")}
          </Button>
          <Button size="small" variant="quiet" onClick={forget}>
            {t("dismiss")}
          </Button>
        </div>
      </Notice>
      {isCounting && (
        <CountSheet medication={medication} pack={offer} onClose={() => setCounting(false)} />
      )}
    </>
  );
}

/** Asks how much there is of the medicine that was last added on this device. */
export function StockOffer(): ReactNode {
  const { patient, medications, can } = useRecord();
  const { stored: offer, clear } = useDraft<Offer>(stockOfferKey(patient.id));
  const medication = medications.get(offer?.medicationId ?? "");
  if (!offer || medication?.status !== "active" || !can("stock:keep")) return null;
  return <Question key={medication.id} {...{ medication, offer }} forget={clear} />;
}
