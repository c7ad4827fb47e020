import {
  effectReportSchema,
  effectReportsQuerySchema,
  newEffectReportSchema,
} from "@/lib/effects/schema";
import { listEffectReports } from "@/lib/effects/server/read";
import { reportEffects } from "@/lib/effects/server/report";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List reports of side effects",
  permission: "effects:read",
  query: effectReportsQuerySchema,
  answer: pageOf(effectReportSchema),
  handle: ({ actor, params, query }) => listEffectReports(actor, params.patientId, query),
});

export const POST = route({
  summary: "Report side effects, which alerts the carers",
  permission: "effects:report",
  body: newEffectReportSchema,
  answer: effectReportSchema,
  makes: true,
  handle: ({ actor, params, body }) => reportEffects(actor, params.patientId, body),
});
