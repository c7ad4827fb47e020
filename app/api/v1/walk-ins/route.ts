import { appointmentSchema } from "@/lib/booking/schema";
import { walkInSchema } from "@/lib/diary/schema";
import { admitWalkIn } from "@/lib/diary/server/walk-ins";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Book a walk-in into a practitioner's first gap, as arrived",
  permission: "diary:keep",
  body: walkInSchema,
  answer: appointmentSchema,
  makes: true,
  handle: ({ actor, body }) => admitWalkIn(actor, body),
});
