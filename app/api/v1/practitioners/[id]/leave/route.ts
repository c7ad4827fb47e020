import { leaveSchema, newLeaveSchema } from "@/lib/clinic/schema";
import { addLeave } from "@/lib/clinic/server/leave";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Enter leave: one's own, or as an admin anybody's",
  permission: "roster:edit",
  body: newLeaveSchema,
  answer: leaveSchema,
  makes: true,
  handle: ({ actor, params, body }) => addLeave(actor, params.id, body),
});
