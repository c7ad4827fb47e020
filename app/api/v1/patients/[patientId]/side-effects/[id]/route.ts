import { effectReportChangeSchema, effectReportSchema } from "@/lib/effects/schema";
import { changeEffectReport } from "@/lib/effects/server/correct";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Correct a report of side effects, remove it, or bring it back",
  permission: "effects:report",
  body: effectReportChangeSchema,
  answer: effectReportSchema,
  handle: ({ actor, params, body }) => changeEffectReport(actor, params.patientId, params.id, body),
});
