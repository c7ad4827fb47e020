import { useMemo } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useQuery } from "@/components/shell/navigation";
import { type Series, seriesOf } from "@/lib/measurements/plan";

export const HOME = "/health/measurements";

/** Every type of the open record, on or not. Undefined while they are being read. */
export function useAllSeries(): Series[] | undefined {
  const { id } = useRecord().patient;
  const [plans, readings] = [useItems("measurementPlans"), useItems("measurements")];
  return useMemo(() => plans && readings && seriesOf(id, plans, readings), [id, plans, readings]);
}

/** The one that the address names. Null where it names none of this record's. */
export function useNamedSeries(): Series | null | undefined {
  const id = useQuery("id");
  const all = useAllSeries();
  return all && (all.find(({ plan }) => plan.id === id) ?? null);
}
