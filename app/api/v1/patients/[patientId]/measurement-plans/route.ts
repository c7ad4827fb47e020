import { newPlanSchema, planSchema } from "@/lib/measurements/schema";
import { setPlan } from "@/lib/measurements/server/plans";
import { listPlans } from "@/lib/measurements/server/read";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List what is measured, when, and the target ranges",
  permission: "measurements:read",
  answer: pageOf(planSchema),
  handle: ({ actor, params }) => listPlans(actor, params.patientId),
});

export const PUT = route({
  summary: "Set the whole plan for one type of measurement",
  permission: "measurements:plan",
  body: newPlanSchema,
  answer: planSchema,
  handle: ({ actor, params, body }) => setPlan(actor, params.patientId, body),
});
