import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { careRequestSchema, newRequestSchema } from "@/lib/requests/schema";
import { listRequests } from "@/lib/requests/server/list";
import { makeRequest } from "@/lib/requests/server/make";

export const GET = route({
  summary: "List the requests for changes to a record",
  permission: "requests:read",
  query: pageQuerySchema,
  answer: pageOf(careRequestSchema),
  handle: ({ actor, params, query }) => listRequests(actor, params.patientId, query),
});

export const POST = route({
  summary: "Ask for a change, as a managed patient or a family carer",
  permission: "requests:make",
  body: newRequestSchema,
  answer: careRequestSchema,
  makes: true,
  handle: ({ actor, params, body }) => makeRequest(actor, params.patientId, body),
});
