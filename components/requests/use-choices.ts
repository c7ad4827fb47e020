import { useMemo, useState } from "react";
import { useRecord } from "@/components/record/context";
import type { Medication } from "@/lib/medications/schema";
import { dosesIn, type MedicineDose } from "@/lib/offline/days";
import { addDays } from "@/lib/platform/time/days";
import { movableTimes } from "@/lib/requests/move-time";
import type { RequestKind } from "@/lib/requests/vocabulary";

export const FORGOT_DAYS = 3;

export interface Choices {
  medications: Medication[];
  /** Unanswered ones of the last days, the latest first. */
  doses: MedicineDose[];
  timesOf(medicationId: string): string[];
  /** There is nothing that this kind of request could be about. */
  isEmpty: boolean;
}

/** What a request of some kind can be about. `onlyDosesOf` is a medicine's id. */
export function useChoices(kind: RequestKind, onlyDosesOf: string | null): Choices {
  const record = useRecord();
  const [now] = useState(Date.now);
  return useMemo(() => {
    const { today } = record;
    const timesOf = (id: string): string[] =>
      movableTimes(record.medications.get(id) ?? { versions: [] }, { now, today });
    const medications = [...record.medications.values()]
      .filter(
        ({ id, status }) =>
          status === "active" && (kind !== "changeTime" || timesOf(id).length > 0),
      )
      .sort((a, b) => a.name.localeCompare(b.name));
    const recent =
      kind === "forgot"
        ? dosesIn(record, { from: addDays(today, 1 - FORGOT_DAYS), to: today })
        : [];
    const doses = recent
      .filter((dose) => !dose.answer && dose.dueAt <= now)
      .filter((dose) => !onlyDosesOf || dose.medicationId === onlyDosesOf)
      .reverse();
    const needed = {
      ranOut: medications,
      changeTime: medications,
      forgot: doses,
      sideEffect: null,
      other: null,
    }[kind];
    return { medications, doses, timesOf, isEmpty: needed?.length === 0 };
  }, [record, kind, onlyDosesOf, now]);
}
