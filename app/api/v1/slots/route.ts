import { slotQuerySchema, slotSchema } from "@/lib/booking/schema";
import { listSlots } from "@/lib/booking/server/slots";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List a service's open slots, earliest first",
  permission: "slots:read",
  query: slotQuerySchema,
  answer: pageOf(slotSchema),
  handle: ({ actor, query }) => listSlots(actor, query),
});
