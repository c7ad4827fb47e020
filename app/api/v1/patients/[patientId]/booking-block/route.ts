import { standingSchema } from "@/lib/booking/schema";
import { getStanding, liftBlock } from "@/lib/booking/server/standing";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Whether no-shows have closed online booking, and which",
  permission: "appointments:read",
  answer: standingSchema,
  handle: ({ actor, params }) => getStanding(actor, params.patientId),
});

export const DELETE = route({
  summary: "Open online booking again",
  permission: "appointments:pardon",
  handle: ({ actor, params }) => liftBlock(actor, params.patientId),
});
