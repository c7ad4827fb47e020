import { eraseDependant } from "@/lib/circle/server/dependants";
import { route } from "@/lib/platform/http/route";

export const DELETE = route({
  summary: "Erase a dependant's whole record",
  permission: "dependant:erase",
  handle: ({ actor, params }) => eraseDependant(actor, params.id),
});
