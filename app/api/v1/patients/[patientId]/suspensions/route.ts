import { suspensionSchema } from "@/lib/dosing/schema";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { newSuspensionSchema, storedSuspensionSchema } from "@/lib/suspensions/schema";
import { listSuspensions, suspendAlarms } from "@/lib/suspensions/service";

export const GET = route({
  summary: "List the times in which alarms are suspended",
  permission: "patient:read",
  query: pageQuerySchema,
  answer: pageOf(suspensionSchema),
  handle: ({ actor, params, query }) => listSuspensions(actor, params.patientId, query),
});

export const POST = route({
  summary: "Suspend all alarms for a time, past or to come",
  permission: "alarms:suspend",
  body: newSuspensionSchema,
  answer: storedSuspensionSchema,
  makes: true,
  handle: ({ actor, params, body }) => suspendAlarms(actor, params.patientId, body),
});
