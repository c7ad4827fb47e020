import { route } from "@/lib/platform/http/route";
import { careRequestSchema, decisionSchema } from "@/lib/requests/schema";
import { decideRequest } from "@/lib/requests/server/decide";
import { withdrawRequest } from "@/lib/requests/server/make";

export const PATCH = route({
  summary: "Review, approve or reject a request. Approving applies it",
  permission: "requests:decide",
  body: decisionSchema,
  answer: careRequestSchema,
  handle: ({ actor, params, body }) => decideRequest(actor, params.patientId, params.id, body),
});

export const DELETE = route({
  summary: "Take back one's own request",
  permission: "requests:withdraw",
  handle: ({ actor, params }) => withdrawRequest(actor, params.patientId, params.id),
});
