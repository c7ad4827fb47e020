import { appointmentSchema } from "@/lib/booking/schema";
import { attendanceSchema } from "@/lib/diary/schema";
import { setAttended } from "@/lib/diary/server/attendance";
import { route } from "@/lib/platform/http/route";

export const PUT = route({
  summary: "Close a visit as done without its steps, or open it again",
  permission: "diary:keep",
  body: attendanceSchema,
  answer: appointmentSchema,
  handle: ({ actor, params, body }) => setAttended(actor, params.id, body.attended),
});
