import { z } from "zod";
import { answerCsrf } from "@/lib/accounts/server/next-auth";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Get the token and cookie that a sign-in must send",
  permission: "public",
  answer: z.object({ csrfToken: z.string() }),
  handle: () => answerCsrf(),
});
