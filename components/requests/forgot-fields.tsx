import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextField } from "@/components/ui/field";
import { zoneAt } from "@/lib/dosing/zones";
import { medicineTitle } from "@/lib/medications/words";
import type { MedicineDose } from "@/lib/offline/days";
import { instantToWall, toIso, wallToInstant } from "@/lib/platform/time/zone";
import type { FieldsProps } from "./wish-fields";

function TakenAt({ dueAt, set, errorOf }: FieldsProps & { dueAt: number }): ReactNode {
  const t = useTranslations("today.intake");
  const { patient, today } = useRecord();
  const zone = zoneAt(patient.zones, dueAt);
  const [wall, setWall] = useState(() => instantToWall(dueAt, zone));

  function change(part: Partial<typeof wall>): void {
    const next = { ...wall, ...part };
    const isWhole = /^(19|2[01])\d\d-/.test(next.date) && next.time !== "";
    setWall(next);
    set({ takenAt: isWhole ? toIso(wallToInstant(next.date, next.time, zone)) : null });
  }

  return (
    <div className="flex flex-wrap gap-3 *:flex-[1_1_9rem]">
      <TextField
        type="date"
        label={t("date")}
        max={today}
        value={wall.date}
        onChange={(event) => change({ date: event.target.value })}
      />
      <TextField
        type="time"
        label={t("time")}
        error={errorOf("takenAt")}
        value={wall.time}
        onChange={(event) => change({ time: event.target.value })}
      />
    </div>
  );
}

export function ForgotFields({
  doses,
  ...fields
}: FieldsProps & { doses: MedicineDose[] }): ReactNode {
  const t = useTranslations("requests.form");
  const words = useWords();
  const { draft, set, errorOf } = fields;

  function choose(id: string): void {
    const dose = doses.find((each) => each.id === id);
    if (!dose) return;
    const dueAt = toIso(dose.dueAt);
    set({ dose: { id, medicationId: dose.medicationId, dueAt }, takenAt: dueAt, wasTaken: null });
  }

  // Once a dose is chosen the others give way, so that the next question is in view.
  const shown = doses.filter(({ id }) => !draft.dose || id === draft.dose.id);
  return (
    <>
      <ChoiceGroup
        legend={t("dose")}
        options={shown.map(({ id, medication, dueAt }) => {
          return { value: id, label: medicineTitle(medication), hint: words.moment(dueAt) };
        })}
        value={draft.dose?.id ?? null}
        error={errorOf("dose")}
        onChange={choose}
      />
      {shown.length < doses.length && (
        <button
          type="button"
          className="link -mt-3 min-h-11 self-start text-sm"
          onClick={() => set({ dose: null })}
        >
          {t("otherDose")}
        </button>
      )}
      {draft.dose && (
        <ChoiceGroup
          legend={t("wasTaken")}
          options={(["taken", "notTaken"] as const).map((value) => ({ value, label: t(value) }))}
          value={draft.wasTaken === null ? null : draft.wasTaken ? "taken" : "notTaken"}
          error={errorOf("wasTaken")}
          onChange={(value) => set({ wasTaken: value === "taken", takenAt: draft.dose?.dueAt })}
        />
      )}
      {draft.dose && draft.wasTaken && <TakenAt dueAt={Date.parse(draft.dose.dueAt)} {...fields} />}
    </>
  );
}
