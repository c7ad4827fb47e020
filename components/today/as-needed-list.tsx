import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { RowList, Section } from "@/components/ui/card";
import { asNeededRuleAt, checkAsNeeded } from "@/lib/dosing/as-needed";
import type { Medication } from "@/lib/medications/schema";
import { regimenIn } from "@/lib/offline/overlay";
import { MINUTE } from "@/lib/platform/time/zone";
import { MedicineButton } from "./dose-row";
import { AsNeededSheet } from "./sheets";

export function AsNeededList({ now }: { now: number }): ReactNode {
  const t = useTranslations("today.asNeeded");
  const record = useRecord();
  const words = useWords();
  const [chosen, setChosen] = useState<Medication | null>(null);

  const rows = [...record.medications.values()].flatMap((medication) => {
    const regimen = regimenIn(record, medication);
    const rule = asNeededRuleAt(regimen, now);
    if (!rule) return [];
    const next = checkAsNeeded(rule, regimen.events, {
      at: now,
      quantity: rule.quantity,
    })?.nextAllowedAt;
    return [{ medication, rule, next: next && Math.ceil(next / MINUTE) * MINUTE }];
  });
  if (rows.length === 0) return null;

  return (
    <Section title={t("title")}>
      <RowList>
        {rows.map(({ medication, rule, next }) => (
          <li key={medication.id} className="px-3 py-1">
            <MedicineButton
              medication={medication}
              detail={t("record", { amount: words.amount(rule.quantity, medication.unit) })}
              onClick={() => setChosen(medication)}
            >
              {next && (
                <span className="block text-sm font-bold text-warn">
                  {t("nextAllowed", { moment: words.moment(next) })}
                </span>
              )}
            </MedicineButton>
          </li>
        ))}
      </RowList>
      {chosen && <AsNeededSheet medication={chosen} onClose={() => setChosen(null)} />}
    </Section>
  );
}
