import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { changeDeadline } from "@/lib/booking/rules";
import type { Appointment } from "@/lib/booking/schema";
import { isOpen } from "@/lib/booking/vocabulary";
import { useOrdersFor } from "./use-needs-approval";

export interface ChangeRights {
  deadline: number;
  /** It is still to come, and this person may act on it. */
  isComing: boolean;
  canCancel: boolean;
  canMove: boolean;
}

export function useChangeRights(visit: Appointment): ChangeRights {
  const now = useNow();
  const { can } = useRecord();
  const isOrdered = useOrdersFor(visit.serviceId, visit.id).length > 0;
  const deadline = changeDeadline(visit);
  const isComing = isOpen(visit) && now < Date.parse(visit.start) && can("appointments:book");
  const canCancel = isComing && now <= deadline;
  const canMove = canCancel && (visit.service.booking !== "staffOnly" || isOrdered);
  return { deadline, isComing, canCancel, canMove };
}
