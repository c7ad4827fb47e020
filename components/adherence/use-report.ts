import { useCallback, useEffect, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useLive } from "@/components/record/use-live";
import { useNow } from "@/components/record/use-now";
import { type AdherenceReport, medicineFigures, reportOf } from "@/lib/adherence/figures";
import type { DateRange } from "@/lib/dosing/regimen";
import { logIn } from "@/lib/offline/logs";
import type { LocalRecord } from "@/lib/offline/overlay";
import { readRecord } from "@/lib/offline/read";
import { MINUTE } from "@/lib/platform/time/zone";

/** A dose can turn missed with no write to say so. */
const REFRESH = 5 * MINUTE;
const SLICE_MS = 12;

/** Works a medicine at a time, and lets taps and scrolling through in between. */
async function work(
  record: LocalRecord,
  range: DateRange,
  signal: AbortSignal,
): Promise<AdherenceReport | null> {
  const now = Date.now();
  const each = [];
  let restedAt = -Infinity;
  for (const medication of record.medications.values()) {
    if (performance.now() - restedAt > SLICE_MS) {
      await new Promise((resume) => setTimeout(resume));
      restedAt = performance.now();
    }
    if (signal.aborted) return null;
    each.push(medicineFigures(logIn(record, medication, range, now), range));
  }
  return reportOf(each, range);
}

/** Every medicine's figures, from this device's copy. Undefined while they are worked out. */
export function useReport({ from, to }: DateRange): AdherenceReport | undefined {
  const { account, patient } = useRecord();
  const tick = useNow(REFRESH);
  const [state, setState] = useState<{ report?: AdherenceReport; error?: unknown }>({});
  const read = useLive(
    useCallback(async () => {
      const range = { from, to };
      return { range, record: await readRecord(account.id, patient.id, range) };
    }, [account.id, patient.id, from, to]),
  );

  useEffect(() => {
    if (!read?.record) return;
    const control = new AbortController();
    work(read.record, read.range, control.signal).then(
      (report) => report && setState({ report }),
      (error: unknown) => setState({ error }),
    );
    return () => control.abort();
  }, [read, tick]);

  if (state.error) throw state.error;
  const { report } = state;
  return report?.range.from === from && report.range.to === to ? report : undefined;
}
