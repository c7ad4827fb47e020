import { alertSchema } from "@/lib/escalation/schema";
import { listAlerts } from "@/lib/escalation/server/answer";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List a patient's alerts, newest first",
  permission: "alerts:read",
  query: pageQuerySchema,
  answer: pageOf(alertSchema),
  handle: ({ actor, params, query }) => listAlerts(actor, params.patientId, query),
});
