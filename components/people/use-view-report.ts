import { useTranslations } from "next-intl";
import { useEffect } from "react";
import { v7 as newId } from "uuid";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import type { ViewedPart } from "@/lib/circle/vocabulary";
import { MINUTE } from "@/lib/platform/time/zone";

const AT_MOST_EVERY = 30 * MINUTE;
const reportedAt = new Map<string, number>();

/** Tells the patient that a carer looks at a part of their record. It waits in the outbox offline. */
export function useViewReport(part: ViewedPart | null): void {
  const t = useTranslations("circle.looks");
  const { patient, save } = useRecord();
  const now = useNow(MINUTE);
  const label = t("unsent", { name: patient.name });
  const patientId = patient.id;

  useEffect(() => {
    const key = `${patientId} ${part}`;
    if (!part || document.hidden || now - (reportedAt.get(key) ?? 0) < AT_MOST_EVERY) return;
    reportedAt.set(key, now);
    const request = { method: "POST", path: `/patients/${patientId}/views`, body: { part } };
    const look = { collection: "views", itemId: newId(), shows: null };
    void save({ kind: "item", ...look, patientId, label, request });
  }, [patientId, part, now, label, save]);
}
