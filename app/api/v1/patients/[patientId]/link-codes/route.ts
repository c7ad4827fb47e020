import { linkCodeSchema, newLinkCodeSchema } from "@/lib/circle/schema";
import { createLinkCode } from "@/lib/circle/server/codes";
import { Made } from "@/lib/platform/http/respond";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Make a six-digit invitation, for one use within 24 hours",
  permission: "circle:manage",
  body: newLinkCodeSchema,
  answer: linkCodeSchema,
  makes: true,
  handle: async ({ actor, params, body }) =>
    new Made(await createLinkCode(actor, params.patientId, body)),
});
