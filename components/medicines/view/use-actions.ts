import { useTranslations } from "next-intl";
import { useToast } from "@/components/ui/toast";
import type { Schedule } from "@/lib/dosing/schema";
import { withWhy } from "@/lib/history/why";
import { reschedule } from "@/lib/medications/form/pauses";
import type { Medication, MedicationChange } from "@/lib/medications/schema";
import { useChangeMedicine } from "../use-change-medicine";

interface Actions {
  rework(
    done: "paused" | "resumed" | "pauseCancelled",
    how: (of: Schedule) => Schedule,
    why?: string,
  ): void;
  archive(why?: string): void;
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
    rework: (done, how, why) =>
      act(t(done), withWhy(reschedule(medication, how, Date.now()), why), putBack),
    archive: (why) => act(t("archived"), withWhy([{ status: "archived" }], why), putBack),
    restore: () => act(t("restored"), [{ status: "active" }], () => change({ status: "archived" })),
  };
}
