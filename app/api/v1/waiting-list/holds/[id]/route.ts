import { releaseHold } from "@/lib/booking/waitlist/server/desk";
import { route } from "@/lib/platform/http/route";

export const DELETE = route({
  summary: "Free a held time for anyone, and withdraw its offer",
  permission: "diary:keep",
  handle: ({ actor, params }) => releaseHold(actor, params.id),
});
