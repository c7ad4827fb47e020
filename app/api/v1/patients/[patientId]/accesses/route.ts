import { accessSchema } from "@/lib/circle/schema";
import { listAccesses } from "@/lib/circle/server/accesses";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Who else looked at or changed this record, newest first",
  permission: "access:read",
  query: pageQuerySchema,
  answer: pageOf(accessSchema),
  handle: ({ actor, params, query }) => listAccesses(actor, params.patientId, query),
});
