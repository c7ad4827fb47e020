import { linkSchema } from "@/lib/circle/schema";
import { listLinks } from "@/lib/circle/server/links";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "The circle of care: who is in it, who waits, and who has left",
  permission: "circle:read",
  query: pageQuerySchema,
  answer: pageOf(linkSchema),
  handle: ({ actor, params, query }) => listLinks(actor, params.patientId, query),
});
