import { checkInSchema, ticketSchema } from "@/lib/kiosk/schema";
import { checkIn } from "@/lib/kiosk/server/check-in";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Check in the visit that was found, and get its ticket",
  permission: "kiosk:checkIn",
  body: checkInSchema,
  answer: ticketSchema,
  handle: ({ actor, body }) => checkIn(actor, body),
});
