import { useTranslations } from "next-intl";
import { useRef } from "react";
import { useRecord } from "@/components/record/context";
import { useToast } from "@/components/ui/toast";
import type { Schedule } from "@/lib/dosing/schema";
import type { Draft } from "@/lib/imports/drafts";
import {
  addMedicationWrite,
  changeMedicationWrite,
  eraseMedicationWrite,
} from "@/lib/offline/compose";
import type { Write } from "@/lib/offline/writes";

interface DraftActions {
  confirm(schedule: Schedule): Promise<void>;
  keepAsHistory(): Promise<void>;
  discard(): Promise<void>;
}

export function useDraftActions({ medication, order }: Draft): DraftActions {
  const t = useTranslations("importing.review");
  const { save, can } = useRecord();
  const toast = useToast();
  const isDecided = useRef(false);

  /** No change leads back to a draft, so undoing makes it afresh under the same id. */
  function undo(): Promise<void> {
    const { id, patientId, name, unit, form, instructions, purpose, notes } = medication;
    const draft = { id, name, unit, form, instructions, purpose, notes, order };
    return save(eraseMedicationWrite(medication), addMedicationWrite(patientId, draft));
  }

  async function decide(write: Write, said: "confirmed" | "kept" | "discarded"): Promise<void> {
    // A second change, made before the card has gone, would be refused as stale.
    if (isDecided.current) return;
    isDecided.current = true;
    try {
      await save(write);
      toast({
        text: t(said, { name: medication.name }),
        undo: can("medications:erase") ? undo : undefined,
      });
    } catch (error) {
      isDecided.current = false;
      throw error;
    }
  }

  return {
    confirm: (schedule) =>
      decide(changeMedicationWrite(medication, { status: "active", schedule }), "confirmed"),
    keepAsHistory: () => decide(changeMedicationWrite(medication, { status: "archived" }), "kept"),
    discard: () => decide(eraseMedicationWrite(medication), "discarded"),
  };
}
