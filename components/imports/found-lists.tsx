import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MedicineIcon } from "@/components/medicines/medicine-icon";
import { RowList, Section } from "@/components/ui/card";
import type { ImportedMedication } from "@/lib/imports/to-medication";
import { DraftBadge } from "./draft-badge";

interface ListProps {
  medications: ImportedMedication[];
}

export function CurrentList({ medications }: ListProps): ReactNode {
  const t = useTranslations("importing.found.current");
  if (medications.length === 0) return null;
  return (
    <Section title={t("title", { count: medications.length })}>
      <p className="-mt-2 text-sm text-muted">{t("hint")}</p>
      <RowList>
        {medications.map(({ id, name, form = null, order }) => (
          <li key={id} className="flex items-start gap-3 p-4">
            <MedicineIcon look={{ form, shape: null, colour: null }} />
            <div className="flex min-w-0 flex-col items-start gap-1">
              <p className="max-w-full font-bold">{name}</p>
              <DraftBadge
                hasSchedule={order.schedule !== null}
                needsReview={order.reviewReasons.length > 0}
              />
            </div>
          </li>
        ))}
      </RowList>
    </Section>
  );
}

/** A record may hold twenty yearly renewals of one medicine, so each name stands once. */
export function NameList({
  kind,
  medications,
}: ListProps & { kind: "history" | "known" }): ReactNode {
  const t = useTranslations("importing.found");
  const counts = new Map<string, number>();
  for (const { name } of medications) counts.set(name, (counts.get(name) ?? 0) + 1);
  if (counts.size === 0) return null;
  return (
    <Section title={t(`${kind}.title`, { count: medications.length })}>
      <p className="-mt-2 text-sm text-muted">{t(`${kind}.hint`)}</p>
      <RowList>
        {[...counts].map(([name, count]) => (
          <li key={name} className="px-4 py-3">
            {name}
            {count > 1 && (
              <span className="block text-sm text-muted">{t("prescriptions", { count })}</span>
            )}
          </li>
        ))}
      </RowList>
    </Section>
  );
}
