import { appointmentSchema } from "@/lib/booking/schema";
import { restoreVisit } from "@/lib/diary/server/restore";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Take a cancellation back, if the visit's time is still free",
  permission: "diary:keep",
  answer: appointmentSchema,
  handle: ({ actor, params }) => restoreVisit(actor, params.id),
});
