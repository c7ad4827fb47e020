import { fileResponse } from "@/lib/platform/http/respond";
import { route } from "@/lib/platform/http/route";
import { PDF_TYPE } from "@/lib/platform/pdf/vocabulary";
import { reportQuerySchema } from "@/lib/reports/schema";
import { makeReport } from "@/lib/reports/server/report";
import { reportFileName } from "@/lib/reports/vocabulary";

export const GET = route({
  summary: "Make the report for the doctor on some local days, as a PDF",
  permission: "reports:read",
  query: reportQuerySchema,
  givesFile: [PDF_TYPE],
  handle: async ({ actor, params, query }) =>
    fileResponse(await makeReport(actor, params.patientId, query), PDF_TYPE, reportFileName(query)),
});
