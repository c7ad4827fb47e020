import { entryDetailSchema } from "@/lib/catalog/schema";
import { putPageFile, removePageFile } from "@/lib/catalog/server/page-files";
import { CATALOG_LIMITS } from "@/lib/catalog/vocabulary";
import { IMAGE_TYPES } from "@/lib/platform/files/types";
import { route } from "@/lib/platform/http/route";

export const PUT = route({
  summary: "Set the photo on a medicine's page",
  permission: "catalog:administer",
  takesFile: { types: IMAGE_TYPES, maxBytes: CATALOG_LIMITS.photoBytes },
  answer: entryDetailSchema,
  handle: ({ actor, params, upload }) => putPageFile(actor, params.id, "photoFileId", upload),
});

export const DELETE = route({
  summary: "Take the photo off a medicine's page",
  permission: "catalog:administer",
  answer: entryDetailSchema,
  handle: ({ actor, params }) => removePageFile(actor, params.id, "photoFileId"),
});
