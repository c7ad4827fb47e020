import { versionSchema, versionsQuerySchema } from "@/lib/catalog/admin-schema";
import { listVersions } from "@/lib/catalog/server/versions";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List a catalogue's versions",
  permission: "catalog:administer",
  query: versionsQuerySchema,
  answer: pageOf(versionSchema),
  handle: ({ actor, query }) => listVersions(actor, query),
});
