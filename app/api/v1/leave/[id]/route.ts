import { removeLeave } from "@/lib/clinic/server/leave";
import { route } from "@/lib/platform/http/route";

export const DELETE = route({
  summary: "Take leave back",
  permission: "roster:edit",
  handle: ({ actor, params }) => removeLeave(actor, params.id),
});
