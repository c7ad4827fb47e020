import { actorForEmail } from "@/lib/accounts/server/me";
import { demoEmail } from "@/lib/accounts/vocabulary";
import { addMonths } from "@/lib/platform/time/days";
import { instantToWall } from "@/lib/platform/time/zone";
import { orderVisit } from "@/lib/visit-orders/server/orders";
import { demoId } from "./clinic-plan";

/** The demo's doctor orders a blood test, and recalls the patient in half a year. */
export async function addDemoOrders(timeZone: string): Promise<void> {
  const doctor = await actorForEmail(demoEmail("doctor"));
  const patientId = (await actorForEmail(demoEmail("patient"))).patientId ?? "";
  const { date: today } = instantToWall(Date.now(), timeZone);
  await orderVisit(doctor, patientId, {
    id: demoId("order/blood"),
    kind: "order",
    serviceId: demoId("service/blood"),
    dueOn: addMonths(today, 1),
    note: "A made-up order, for this demo.",
  });
  await orderVisit(doctor, patientId, {
    id: demoId("recall/check-up"),
    kind: "recall",
    serviceId: demoId("service/check-up"),
    practitionerId: doctor.accountId,
    dueOn: addMonths(today, 6),
  });
}
