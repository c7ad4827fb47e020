import { appointmentSchema, newAppointmentSchema } from "@/lib/booking/schema";
import { book } from "@/lib/booking/server/book";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Book a visit, or ask for one",
  permission: "appointments:book",
  body: newAppointmentSchema,
  answer: appointmentSchema,
  makes: true,
  handle: ({ actor, body }) => book(actor, body),
});
