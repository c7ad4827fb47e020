import { answerSignedOut } from "@/lib/accounts/server/next-auth";
import { endSession } from "@/lib/accounts/server/sessions";
import { route } from "@/lib/platform/http/route";

export const DELETE = route({
  summary: "Sign out",
  permission: "account:edit",
  handle: async ({ actor }) => {
    await endSession(actor, actor.sessionId);
    return answerSignedOut();
  },
});
