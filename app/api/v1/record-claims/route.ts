import { route } from "@/lib/platform/http/route";
import { claimedSchema, claimSchema } from "@/lib/registry/schema";
import { claimRecord } from "@/lib/registry/server/claim";

export const POST = route({
  summary: "Take over the record that the clinic opened for me",
  permission: "records:claim",
  body: claimSchema,
  answer: claimedSchema,
  handle: ({ actor, body }) => claimRecord(actor, body),
});
