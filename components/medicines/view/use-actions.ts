import { useTranslations } from "next-intl";
import { useToast } from "@/components/ui/toast";
import type { Schedule } from "@/lib/dosing/schema";
import { reschedule } from "@/lib/medications/form/pauses";
import type { Medication, MedicationChange } from "@/lib/medications/schema";
import { useChangeMedicine } from "../use-change-medicine";

interface Actions {
  rework(done: "paused" | "resumed" | "pauseCancelled", how: (of: Schedule) => Schedule): void;
  archive(): void;
  restore(): void;
}

/** What can be done to a medicine in one tap, and undone in another. */
export function useActions(medication: Medication): Actions {
  const t = useTranslations("medicines.done");
  const toast = useToast();
  const change = useChangeMedicine(medication.id);

  /** Brings back the schedules of before, a waiting one included. */
  function putBack(): Promise<void> {
    const changes = reschedule(medication, (schedule) => schedule, Date.now());
    return change(...changes.map((each): MedicationChange => ({ ...each, status: "active" })));
  }

  function act(text: string, changes: MedicationChange[], undo: () => unknown): void {
    void change(...changes).then(() => toast({ text, undo }));
  }

  return {
    rework: (done, how) => act(t(done), reschedule(medication, how, Date.now()), putBack),
    archive: () => act(t("archived"), [{ status: "archived" }], putBack),
    restore: () => act(t("restored"), [{ status: "active" }], () => change({ status: "archived" })),
  };
}
