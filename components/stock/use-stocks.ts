import { useCallback } from "react";
import { useRecord } from "@/components/record/context";
import { useLive } from "@/components/record/use-live";
import { useNow } from "@/components/record/use-now";
import { type LocalStock, readStocks } from "@/lib/offline/stock";
import { MINUTE } from "@/lib/platform/time/zone";

/** With no write, a forecast moves only when a dose is missed or a day ends. */
const REFRESH = 5 * MINUTE;

/** The open record's stocks by medicine, or that of one. Undefined while they are being read. */
export function useStocks(medicationId?: string): Map<string, LocalStock> | undefined {
  const { account, patient } = useRecord();
  const tick = useNow(REFRESH);
  return useLive(
    useCallback(
      () => readStocks(account.id, patient.id, Math.max(tick, Date.now()), medicationId),
      [account.id, patient.id, tick, medicationId],
    ),
  );
}

/** Null for a medicine whose stock nobody keeps. */
export function useStock(medicationId: string): LocalStock | null | undefined {
  const stocks = useStocks(medicationId);
  return stocks && (stocks.get(medicationId) ?? null);
}
