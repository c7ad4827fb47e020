import { keepVisit, unkeepVisit } from "@/lib/booking/server/hits";
import { route } from "@/lib/platform/http/route";

export const PUT = route({
  summary: "Leave a visit where it is, though the roster does not cover it",
  permission: "diary:keep",
  handle: ({ actor, params }) => keepVisit(actor, params.id),
});

export const DELETE = route({
  summary: "List a kept visit among the hit ones again",
  permission: "diary:keep",
  handle: ({ actor, params }) => unkeepVisit(actor, params.id),
});
