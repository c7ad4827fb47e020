import type { Service } from "@/lib/clinic/schema";
import type { BookingWay } from "@/lib/clinic/vocabulary";
import type { Tx } from "@/lib/platform/db/db";
import { isOrdered } from "@/lib/visit-orders/server/meet";
import type { Party } from "./party";

/** How this party books a service. Staff book directly, and so does a patient on their order. */
export async function wayToBook(
  tx: Tx,
  { isClinic }: Party,
  { id: serviceId, booking }: Service,
  wish: { patientId: string; start: string; appointmentId: string | null },
): Promise<BookingWay> {
  if (isClinic || booking === "direct") return "direct";
  const { patientId, start, appointmentId } = wish;
  const isAskedFor = await isOrdered(tx, { patientId, serviceId, start, appointmentId });
  return isAskedFor ? "direct" : booking;
}
