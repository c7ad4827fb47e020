import { useCallback } from "react";
import { useRecord } from "@/components/record/context";
import { useLive } from "@/components/record/use-live";
import { readRemindedVisits } from "@/lib/offline/reminded-visits";
import type { RemindedVisit } from "@/lib/visit-reminders/device";

/** The open record's visits, at the clinic and elsewhere. Undefined while they are being read. */
export function useRemindedVisits(): RemindedVisit[] | undefined {
  const { account, patient } = useRecord();
  return useLive(
    useCallback(() => readRemindedVisits(account.id, patient.id), [account.id, patient.id]),
  );
}
