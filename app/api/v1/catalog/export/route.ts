import { exportQuerySchema } from "@/lib/catalog/admin-schema";
import { exportCatalog } from "@/lib/catalog/server/export";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Export a catalogue as CSV",
  permission: "catalog:administer",
  query: exportQuerySchema,
  givesFile: ["text/csv"],
  handle: ({ actor, query }) => exportCatalog(actor, query),
});
