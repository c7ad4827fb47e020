import { leaveLink } from "@/lib/circle/server/end";
import { route } from "@/lib/platform/http/route";

export const DELETE = route({
  summary: "Leave a circle, or stop waiting to be let in",
  permission: "links:use",
  handle: ({ actor, params }) => leaveLink(actor, params.id),
});
