import { appointmentSchema } from "@/lib/booking/schema";
import { getVisit } from "@/lib/booking/server/read";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Read a visit",
  permission: "appointments:read",
  answer: appointmentSchema,
  handle: ({ actor, params }) => getVisit(actor, params.id),
});
