import { Pencil } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { Card, Section } from "@/components/ui/card";
import type { Medication } from "@/lib/medications/schema";
import type { LocalStock } from "@/lib/offline/stock";
import { DEFAULT_SETTINGS } from "@/lib/stock/vocabulary";
import { type Details, SettingsSheet } from "./settings-sheet";

interface DetailsSectionProps {
  medication: Medication;
  stock: LocalStock | null;
}

export function DetailsSection({ medication, stock }: DetailsSectionProps): ReactNode {
  const t = useTranslations("stock.details");
  const words = useWords();
  const { can } = useRecord();
  const [isChanging, setChanging] = useState(false);
  const details: Details = stock ?? { ...DEFAULT_SETTINGS, refillsLeft: null };
  const { packSize, refillsLeft, prescriptionExpiresOn, warnDays } = details;
  const date = (on?: string | null): string | null => (on ? words.date(on, "full") : null);
  const rows = [
    ["packSize", packSize && words.amount(packSize, medication.unit)],
    ["packExpiry", date(stock?.packExpiresOn)],
    ["refillsLeft", refillsLeft],
    ["prescription", date(prescriptionExpiresOn)],
    ["warnDays", warnDays],
  ] as const;

  return (
    <Section title={t("title")}>
      <Card className="flex flex-col gap-3">
        <dl className="flex flex-col gap-2">
          {rows.map(
            ([name, value]) =>
              value !== null && (
                <div key={name} className="flex flex-wrap justify-between gap-x-4">
                  <dt className="text-muted">{t(name)}</dt>
                  <dd className="ml-auto font-bold">{value}</dd>
                </div>
              ),
          )}
        </dl>
        {can("stock:keep") && (
          <Button variant="soft" size="small" icon={Pencil} onClick={() => setChanging(true)}>
            {t("change")}
          </Button>
        )}
      </Card>
      {isChanging && (
        <SettingsSheet {...{ medication, details }} onClose={() => setChanging(false)} />
      )}
    </Section>
  );
}
