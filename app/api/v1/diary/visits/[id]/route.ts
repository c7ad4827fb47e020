import { deskVisitSchema } from "@/lib/diary/schema";
import { readDeskVisit } from "@/lib/diary/server/visit";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Read a visit with its patient's name and its series",
  permission: "diary:read",
  answer: deskVisitSchema,
  handle: ({ actor, params }) => readDeskVisit(actor, params.id),
});
