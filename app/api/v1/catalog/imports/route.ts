import { catalogQuerySchema, importQuerySchema, importSchema } from "@/lib/catalog/admin-schema";
import { listImports, startImport } from "@/lib/catalog/server/import-jobs";
import { CATALOG_LIMITS } from "@/lib/catalog/vocabulary";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List the latest uploads to a catalogue, with their progress",
  permission: "catalog:administer",
  query: catalogQuerySchema,
  answer: pageOf(importSchema),
  handle: ({ actor, query }) => listImports(actor, query.catalog),
});

export const POST = route({
  summary: "Upload a file to a catalogue; it is imported after the answer",
  permission: "catalog:administer",
  query: importQuerySchema,
  takesFile: { types: ["application/octet-stream"], maxBytes: CATALOG_LIMITS.fileBytes },
  answer: importSchema,
  makes: true,
  handle: ({ actor, query, upload }) => startImport(actor, query, upload),
});
