import { pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { changesSchema } from "@/lib/sync/schema";
import { getChanges } from "@/lib/sync/service";

export const GET = route({
  summary: "What changed in the record since a cursor",
  permission: "record:sync",
  query: pageQuerySchema,
  answer: changesSchema,
  handle: ({ actor, params, query }) => getChanges(actor, params.patientId, query),
});
