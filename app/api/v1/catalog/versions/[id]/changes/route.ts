import { differenceSchema } from "@/lib/catalog/admin-schema";
import { listDifferences } from "@/lib/catalog/server/versions";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List what a version of a catalogue changed and added",
  permission: "catalog:administer",
  query: pageQuerySchema,
  answer: pageOf(differenceSchema),
  handle: ({ actor, params, query }) => listDifferences(actor, params.id, query),
});
