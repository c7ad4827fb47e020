import { linkSchema } from "@/lib/circle/schema";
import { acceptLink } from "@/lib/circle/server/links";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Accept someone who answered an invitation. This records consent",
  permission: "circle:manage",
  answer: linkSchema,
  handle: ({ actor, params }) => acceptLink(actor, params.patientId, params.id),
});
