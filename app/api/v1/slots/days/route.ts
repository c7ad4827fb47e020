import { slotDaySchema, slotDaysQuerySchema } from "@/lib/booking/schema";
import { listSlotDays } from "@/lib/booking/server/slots";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Count a service's open slots on each date. Always one page",
  permission: "slots:read",
  query: slotDaysQuerySchema,
  answer: pageOf(slotDaySchema),
  handle: ({ actor, query }) => listSlotDays(actor, query),
});
