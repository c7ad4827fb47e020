import { arrivalSchema, proofSchema } from "@/lib/kiosk/schema";
import { findArrival } from "@/lib/kiosk/server/find";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Find today's visit by its QR, or by card number and birth date",
  permission: "kiosk:checkIn",
  body: proofSchema,
  answer: arrivalSchema,
  handle: ({ actor, body }) => findArrival(actor, body),
});
