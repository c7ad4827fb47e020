import { useTranslations } from "next-intl";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { useWords } from "@/components/record/use-words";
import { useReversible } from "@/components/today/use-answer";
import type { Suspension } from "@/lib/dosing/schema";
import { suspensionsDuring } from "@/lib/dosing/suspension";
import { localDateAt } from "@/lib/dosing/zones";
import { addSuspension, moveEnd, withdrawSuspension } from "@/lib/offline/suspensions";
import { SUSPENSION_REASONS } from "@/lib/suspensions/vocabulary";

/** The rounded clock alone would show a suspension of a moment ago as still to come. */
export function useExactNow(): number {
  return Math.max(useNow(), Date.now());
}

interface SuspensionWords {
  /** For the middle of a sentence. */
  moment(instant: number): string;
  reason(suspension: Suspension): string | null;
}

export function useSuspensionWords(): SuspensionWords {
  const t = useTranslations("adherence.suspension");
  const words = useWords();
  const { patient, today } = useRecord();
  return {
    moment(instant) {
      const date = localDateAt(patient.zones, instant);
      const day = words.date(date, date.slice(0, 4) === today.slice(0, 4) ? "long" : "full");
      return t("moment", { day, time: words.time(instant) });
    },
    reason({ reason }) {
      const known = SUSPENSION_REASONS.find((code) => code === reason);
      return known ? t(`reasons.${known}`) : reason;
    },
  };
}

interface SuspensionActions {
  add(suspension: Omit<Suspension, "id">): Promise<void>;
  /** Ends all that hold now. */
  resume(): Promise<void>;
  changeEnd(suspension: Suspension, end: number): Promise<void>;
  remove(suspension: Suspension): Promise<void>;
}

/** Each says what it did, and offers to undo it. */
export function useSuspensionActions(): SuspensionActions {
  const t = useTranslations("adherence.suspension");
  const { patient } = useRecord();
  const commit = useReversible();
  const target = { patientId: patient.id, label: t("write") };
  return {
    add: (suspension) => commit([addSuspension(target, suspension)], t("done.added")),
    resume() {
      const now = Date.now();
      const ends = suspensionsDuring(patient.suspensions, now).map((each) =>
        moveEnd(target, each, now),
      );
      return commit(ends, t("done.ended"));
    },
    changeEnd: (suspension, end) => commit([moveEnd(target, suspension, end)], t("done.changed")),
    remove: (suspension) => commit([withdrawSuspension(target, suspension)], t("done.removed")),
  };
}
