import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { TextField } from "@/components/ui/field";
import { changePatientWrite } from "@/lib/offline/compose";
import type { Routine } from "@/lib/patients/schema";
import { Disclosure } from "@/components/ui/disclosure";

const MOMENTS: (keyof Routine)[] = ["wakeAt", "breakfastAt", "lunchAt", "dinnerAt", "bedAt"];

export function RoutineEditor(): ReactNode {
  const t = useTranslations("importing.routine");
  const { patient, can, save } = useRecord();
  if (!can("patient:edit")) return null;

  function change(moment: keyof Routine, time: string): void {
    // A half-typed time reads as empty.
    if (time) void save(changePatientWrite(patient.id, { [moment]: time }));
  }

  return (
    <Disclosure title={t("title")} hint={t("hint")}>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(9rem,1fr))] gap-3">
        {MOMENTS.map((moment) => (
          <TextField
            key={moment}
            type="time"
            label={t(moment)}
            defaultValue={patient[moment]}
            onChange={(event) => change(moment, event.target.value)}
          />
        ))}
      </div>
    </Disclosure>
  );
}
