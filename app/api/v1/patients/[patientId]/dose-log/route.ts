import { CSV_NAME, CSV_TYPE } from "@/lib/adherence/csv";
import { csvQuerySchema } from "@/lib/adherence/schema";
import { exportDoseLog } from "@/lib/adherence/server/export";
import { fileResponse } from "@/lib/platform/http/respond";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Export the dose log of some local days as CSV",
  permission: "doses:read",
  query: csvQuerySchema,
  givesFile: ["text/csv"],
  handle: async ({ actor, params, query }) =>
    fileResponse(await exportDoseLog(actor, params.patientId, query), CSV_TYPE, CSV_NAME),
});
