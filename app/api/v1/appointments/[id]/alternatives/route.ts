import { alternativesSchema } from "@/lib/booking/hits/schema";
import { findAlternatives } from "@/lib/booking/server/alternatives";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "The slots nearest to a visit, with its own and with another practitioner",
  permission: "diary:read",
  answer: alternativesSchema,
  handle: ({ actor, params }) => findAlternatives(actor, params.id),
});
