import { TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Badge } from "@/components/ui/badge";
import { CARD_CLASS } from "@/components/ui/card";
import { printedGtin } from "@/lib/platform/codes/gtin";
import type { Pack } from "@/lib/scanning/pack";

export function PackFacts({ pack: { gtin, expiresOn, batch } }: { pack: Pack }): ReactNode {
  const t = useTranslations("scanning.pack");
  const { today } = useRecord();
  const words = useWords();
  const rows = [
    ["barcode", printedGtin(gtin)],
    ["expiry", expiresOn && words.date(expiresOn, "full")],
    ["batch", batch],
  ] as const;
  return (
    <dl className={`${CARD_CLASS} divide-y divide-line`}>
      {rows.map(
        ([fact, value]) =>
          value && (
            <div key={fact} className="flex flex-wrap items-center gap-x-3 px-4 py-2.5">
              <dt className="flex-auto text-sm text-muted">{t(fact)}</dt>
              <dd className="flex min-w-0 flex-wrap items-center gap-2">
                {value}
                {fact === "expiry" && expiresOn && expiresOn < today && (
                  <Badge tone="bad" icon={TriangleAlert}>
                    {t("expired")}
                  </Badge>
                )}
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}
