import { useItems } from "@/components/record/use-items";
import { allVisits, type Visit } from "@/lib/visits/visit";

/** The open record's visits of both kinds, the earliest first. Undefined while they are read. */
export function useVisits(): Visit[] | undefined {
  const clinic = useItems("appointments");
  const outside = useItems("outsideVisits");
  return clinic && outside && allVisits(clinic, outside);
}
