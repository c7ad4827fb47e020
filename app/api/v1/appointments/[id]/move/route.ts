import { appointmentSchema, moveSchema } from "@/lib/booking/schema";
import { moveVisit } from "@/lib/booking/server/change";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Move a visit. If that fails, it stays where it was",
  permission: "appointments:book",
  body: moveSchema,
  answer: appointmentSchema,
  handle: ({ actor, params, body }) => moveVisit(actor, params.id, body),
});
