import { useMemo } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import type { Alert } from "@/lib/escalation/schema";
import { MISSES_FOR_CONTACT } from "@/lib/escalation/vocabulary";
import { dosesIn, type MedicineDose } from "@/lib/offline/days";
import { addDays } from "@/lib/platform/time/days";

/** No open alert is about an older dose. */
const DAYS_BACK = 5;

export type OpenAlert = Alert & { doses: MedicineDose[] };

/** An answer on this device ends an alert at once, before the server has heard of it. */
function isAnswered({ kind, reportId, doseIds, doses }: OpenAlert): boolean {
  const left = doseIds.length - doses.filter((dose) => dose.answer).length;
  return !reportId && left < (kind === "misses" ? MISSES_FOR_CONTACT : 1);
}

/** The open record's open alerts, newest first. Undefined while they are being read. */
export function useOpenAlerts(): OpenAlert[] | undefined {
  const record = useRecord();
  const alerts = useItems("alerts");
  return useMemo(() => {
    const open = alerts?.filter(({ state }) => state === "open");
    if (!open?.length) return open && [];
    const range = { from: addDays(record.today, -DAYS_BACK), to: addDays(record.today, 1) };
    const doses = dosesIn(record, range);
    return open
      .map((alert) => ({ ...alert, doses: doses.filter(({ id }) => alert.doseIds.includes(id)) }))
      .filter((alert) => !isAnswered(alert))
      .reverse();
  }, [alerts, record]);
}
