import { fileResponse } from "@/lib/platform/http/respond";
import { route } from "@/lib/platform/http/route";
import { PDF_TYPE } from "@/lib/platform/pdf/vocabulary";
import { printQuerySchema } from "@/lib/reports/schema";
import { makeMedicineList } from "@/lib/reports/server/list";
import { LIST_FILE_NAME } from "@/lib/reports/vocabulary";

export const GET = route({
  summary: "Make the list of the medicines in use, as a PDF",
  permission: "reports:read",
  query: printQuerySchema,
  givesFile: [PDF_TYPE],
  handle: async ({ actor, params, query }) =>
    fileResponse(await makeMedicineList(actor, params.patientId, query), PDF_TYPE, LIST_FILE_NAME),
});
