import { appointmentSchema } from "@/lib/booking/schema";
import { listVisits } from "@/lib/booking/server/read";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List a patient's visits at the clinic, the latest first",
  permission: "appointments:read",
  query: pageQuerySchema,
  answer: pageOf(appointmentSchema),
  handle: ({ actor, params, query }) => listVisits(actor, params.patientId, query),
});
