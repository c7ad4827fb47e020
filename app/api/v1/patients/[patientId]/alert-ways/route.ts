import { waysSchema } from "@/lib/escalation/schema";
import { getWays } from "@/lib/escalation/server/ways";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "How a patient and their carers can be reached",
  permission: "alerts:read",
  answer: waysSchema,
  handle: ({ actor, params }) => getWays(actor, params.patientId),
});
