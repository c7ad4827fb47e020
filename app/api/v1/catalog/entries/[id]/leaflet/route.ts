import { entryDetailSchema } from "@/lib/catalog/schema";
import { putPageFile, removePageFile } from "@/lib/catalog/server/page-files";
import { CATALOG_LIMITS } from "@/lib/catalog/vocabulary";
import { route } from "@/lib/platform/http/route";

export const PUT = route({
  summary: "Set the leaflet on a medicine's page",
  permission: "catalog:administer",
  takesFile: { types: ["application/pdf"], maxBytes: CATALOG_LIMITS.leafletBytes },
  answer: entryDetailSchema,
  handle: ({ actor, params, upload }) => putPageFile(actor, params.id, "leafletFileId", upload),
});

export const DELETE = route({
  summary: "Take the leaflet off a medicine's page",
  permission: "catalog:administer",
  answer: entryDetailSchema,
  handle: ({ actor, params }) => removePageFile(actor, params.id, "leafletFileId"),
});
