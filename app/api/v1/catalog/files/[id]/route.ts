import { getPageFile } from "@/lib/catalog/server/page-files";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Get the photo or the leaflet of a medicine's page",
  permission: "catalog:read",
  givesFile: ["image/jpeg", "application/pdf"],
  handle: ({ actor, params }) => getPageFile(actor, params.id),
});
