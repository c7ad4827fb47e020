import { useItems } from "@/components/record/use-items";
import type { Service } from "@/lib/clinic/schema";
import type { VisitOrder } from "@/lib/visit-orders/schema";
import type { Chosen } from "./flow";
import { useOnRequest } from "./use-placing";

/** What a clinician has asked for of a service: still to book, or met by the given visit. */
export function useOrdersFor(serviceId: string, appointmentId: string | null): VisitOrder[] {
  return (useItems("visitOrders") ?? []).filter(
    (order) =>
      order.serviceId === serviceId &&
      order.appointmentId === appointmentId &&
      order.state === (appointmentId ? "booked" : "open") &&
      !order.isAutomatic,
  );
}

/** Whether the chosen time will be a request, as the server will decide it. */
export function useNeedsApproval(
  service: Service,
  chosen: Chosen | null,
  appointmentId: string | null,
): boolean {
  const isStaff = useOnRequest();
  const isOrdered = useOrdersFor(service.id, appointmentId).some(
    ({ meetsFrom }) => chosen && Date.parse(meetsFrom) <= Date.parse(chosen.start),
  );
  return service.booking === "request" && !isOrdered && !isStaff;
}
