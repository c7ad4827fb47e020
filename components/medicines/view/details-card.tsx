import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CARD_CLASS, Section } from "@/components/ui/card";
import type { Medication } from "@/lib/medications/schema";
import { useDetailWords } from "../use-detail-words";

export function DetailsCard({ medication }: { medication: Medication }): ReactNode {
  const t = useTranslations("medicines");
  const words = useDetailWords();
  const { purpose, form, unit, category, notes } = medication;
  const rows = [
    ["purpose", purpose],
    ["form", form && t(`forms.${form}`)],
    ["unit", words.unit(unit)],
    ["look", words.look(medication)],
    ["category", category && t(`categories.${category}`)],
    ["notes", notes],
  ] as const;
  return (
    <Section title={t("view.details")}>
      <dl className={`${CARD_CLASS} divide-y divide-line`}>
        {rows.map(
          ([field, value]) =>
            value && (
              <div key={field} className="px-4 py-2.5">
                <dt className="text-sm text-muted">{t(`fields.${field}`)}</dt>
                <dd className="whitespace-pre-line">{value}</dd>
              </div>
            ),
        )}
      </dl>
    </Section>
  );
}
