import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { newVisitOrderSchema, visitOrderSchema } from "@/lib/visit-orders/schema";
import { listOrders, orderVisit } from "@/lib/visit-orders/server/orders";

export const GET = route({
  summary: "List a patient's ordered visits and recalls",
  permission: "visitOrders:read",
  query: pageQuerySchema,
  answer: pageOf(visitOrderSchema),
  handle: ({ actor, params, query }) => listOrders(actor, params.patientId, query),
});

export const POST = route({
  summary: "Order a visit for the patient to schedule, or set a recall",
  permission: "visitOrders:make",
  body: newVisitOrderSchema,
  answer: visitOrderSchema,
  makes: true,
  handle: ({ actor, params, body }) => orderVisit(actor, params.patientId, body),
});
