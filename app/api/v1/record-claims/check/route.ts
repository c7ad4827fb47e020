import { route } from "@/lib/platform/http/route";
import { claimedSchema, claimSchema } from "@/lib/registry/schema";
import { checkClaim } from "@/lib/registry/server/claim";

export const POST = route({
  summary: "Whose record an invitation would give me",
  permission: "records:claim",
  body: claimSchema,
  answer: claimedSchema,
  handle: ({ actor, body }) => checkClaim(actor, body),
});
