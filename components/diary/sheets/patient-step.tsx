import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { PatientLine } from "@/components/registry/patient-line";
import { PatientPicker } from "@/components/registry/patient-picker";
import { Button } from "@/components/ui/button";
import { CARD_CLASS } from "@/components/ui/card";
import { fetchPatient } from "@/lib/diary/client/api";
import type { DeskPatient } from "@/lib/registry/schema";

interface PatientStepProps {
  /** Someone who is known already. If they cannot be read, the search is still there. */
  patientId?: string;
  /** What the search is for, until someone is picked. */
  intro?: string;
  children(patient: DeskPatient): ReactNode;
}

/** Asks who a visit is for, and then shows the rest of a sheet under their name. */
export function PatientStep({ patientId, intro, children }: PatientStepProps): ReactNode {
  const t = useTranslations("diary.book");
  const [patient, setPatient] = useState<DeskPatient | null>(null);

  useEffect(() => {
    if (!patientId) return;
    const take = (known: DeskPatient): void => setPatient((picked) => picked ?? known);
    fetchPatient(patientId).then(take, () => undefined);
  }, [patientId]);

  if (!patient) {
    return (
      <>
        {intro && <p className="-mt-3 text-muted">{intro}</p>}
        <PatientPicker autoFocus onPick={setPatient} />
      </>
    );
  }
  return (
    <>
      <div className={`${CARD_CLASS} flex items-center gap-2 py-2 pr-2 pl-4`}>
        <PatientLine patient={patient} />
        <Button size="small" variant="quiet" onClick={() => setPatient(null)}>
          {t("otherPatient")}
        </Button>
      </div>
      {children(patient)}
    </>
  );
}
