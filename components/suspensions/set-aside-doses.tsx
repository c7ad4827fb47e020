import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useWords } from "@/components/record/use-words";
import { MedicineButton, useDoseDetail } from "@/components/today/dose-row";
import { DoseSheet } from "@/components/today/sheets";
import { Disclosure } from "@/components/ui/disclosure";
import { byDueTime, isSetAside, listDosesWithSuspended } from "@/lib/dosing/doses";
import { isSuspendedOn } from "@/lib/dosing/suspension";
import type { MedicineDose } from "@/lib/offline/days";
import { type LocalRecord, regimenIn } from "@/lib/offline/overlay";
import { addDays } from "@/lib/platform/time/days";

function setAsideOn(record: LocalRecord, date: string): MedicineDose[] {
  // A dose of the late evening can still be open when a suspension begins after midnight.
  if (![date, addDays(date, 1)].some((day) => isSuspendedOn(record.patient, day))) return [];
  const doses = [...record.medications.values()].flatMap((medication) =>
    listDosesWithSuspended(regimenIn(record, medication), { from: date, to: date })
      .filter(isSetAside)
      .map((dose) => ({ ...dose, medication })),
  );
  return doses.sort(byDueTime);
}

/** A day's doses that have no alarm. Whoever takes one can still record it. */
export function SetAsideDoses({ record, date }: { record: LocalRecord; date: string }): ReactNode {
  const t = useTranslations("adherence.suspension");
  const words = useWords();
  const detail = useDoseDetail();
  const [open, setOpen] = useState<MedicineDose | null>(null);
  const doses = setAsideOn(record, date);
  return (
    <>
      {doses.length > 0 && (
        <Disclosure title={t("doses", { count: doses.length })} hint={t("dosesHint")}>
          <ul className="-my-2">
            {doses.map((dose) => (
              <li key={dose.id}>
                <MedicineButton
                  medication={dose.medication}
                  detail={`${words.time(dose.dueAt)} · ${detail(dose)}`}
                  onClick={() => setOpen(dose)}
                />
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
      {open && <DoseSheet dose={open} onClose={() => setOpen(null)} />}
    </>
  );
}
