import { doseEventsQuerySchema, newDoseEventSchema } from "@/lib/doses/schema";
import { getDoseEvents } from "@/lib/doses/server/list";
import { recordDoseEvent } from "@/lib/doses/server/record";
import { doseEventSchema } from "@/lib/dosing/schema";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List dose events in the order of their arrival",
  permission: "doses:read",
  query: doseEventsQuerySchema,
  answer: pageOf(doseEventSchema),
  handle: ({ actor, params, query }) => getDoseEvents(actor, params.patientId, query),
});

export const POST = route({
  summary: "Record that a dose was taken, skipped or snoozed, or undo that",
  permission: "doses:record",
  body: newDoseEventSchema,
  answer: doseEventSchema,
  makes: true,
  handle: ({ actor, params, body }) => recordDoseEvent(actor, params.patientId, body),
});
