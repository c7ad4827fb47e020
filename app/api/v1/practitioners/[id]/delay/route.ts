import { newDelaySchema, statedDelaySchema } from "@/lib/delays/schema";
import { stateDelay } from "@/lib/delays/server/state";
import { route } from "@/lib/platform/http/route";

export const PUT = route({
  summary: "Say how late a practitioner is running, and tell their next patients",
  permission: "diary:keep",
  body: newDelaySchema,
  answer: statedDelaySchema,
  handle: ({ actor, params, body }) => stateDelay(actor, params.id, body.minutes),
});
