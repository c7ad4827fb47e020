import { bestQuerySchema, bestSlotSchema } from "@/lib/booking/best-schema";
import { listBestSlots } from "@/lib/booking/server/best";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "The three slots that suit a patient best, and why. Always one page",
  permission: "appointments:read",
  query: bestQuerySchema,
  answer: pageOf(bestSlotSchema),
  handle: ({ actor, params, query }) => listBestSlots(actor, params.patientId, query),
});
