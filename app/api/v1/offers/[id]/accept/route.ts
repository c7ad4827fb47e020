import { appointmentSchema } from "@/lib/booking/schema";
import { acceptOffer } from "@/lib/booking/waitlist/server/answer";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Move a visit to the time that it is offered. If that fails, it stays where it was",
  permission: "appointments:book",
  answer: appointmentSchema,
  handle: ({ actor, params }) => acceptOffer(actor, params.id),
});
