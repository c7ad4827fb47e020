import { useCallback, useMemo } from "react";
import { useRecord } from "@/components/record/context";
import { useLive } from "@/components/record/use-live";
import { dosesIn, type MedicineDose } from "@/lib/offline/days";
import type { LocalRecord } from "@/lib/offline/overlay";
import { readRecord } from "@/lib/offline/read";
import { addDays } from "@/lib/platform/time/days";

const nearDoses = new WeakMap<LocalRecord, MedicineDose[]>();

function nearDosesOf(record: LocalRecord & { today: string }): MedicineDose[] {
  const range = { from: addDays(record.today, -1), to: addDays(record.today, 1) };
  const doses = nearDoses.get(record) ?? dosesIn(record, range);
  nearDoses.set(record, doses);
  return doses;
}

/** The doses of yesterday, today and tomorrow, worked out once for all who ask. */
export function useNearDoses(): MedicineDose[] {
  return nearDosesOf(useRecord());
}

interface Days {
  record: LocalRecord;
  doses: MedicineDose[];
}

/** The doses of any days. Undefined while their events are being read. */
export function useDays(from: string, to: string): Days | undefined {
  const { account, patient } = useRecord();
  const read = useLive(
    useCallback(async () => {
      return { from, to, record: await readRecord(account.id, patient.id, { from, to }) };
    }, [account.id, patient.id, from, to]),
  );
  return useMemo(() => {
    if (!read?.record || read.from !== from || read.to !== to) return undefined;
    return { record: read.record, doses: dosesIn(read.record, { from, to }) };
  }, [read, from, to]);
}
