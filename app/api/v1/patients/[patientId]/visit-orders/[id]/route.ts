import { route } from "@/lib/platform/http/route";
import { orderEndSchema, visitOrderSchema } from "@/lib/visit-orders/schema";
import { endOrder } from "@/lib/visit-orders/server/orders";

export const PATCH = route({
  summary: "Withdraw or dismiss an ordered visit or a recall, or take that back",
  permission: "visitOrders:end",
  body: orderEndSchema,
  answer: visitOrderSchema,
  handle: ({ actor, params, body }) => endOrder(actor, params.patientId, params.id, body.isEnded),
});
