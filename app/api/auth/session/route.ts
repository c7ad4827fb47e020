import { z } from "zod";
import { renewCookie } from "@/lib/accounts/server/next-auth";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Renew the session cookie",
  permission: "public",
  answer: z.object({ expires: z.string().optional().describe("Left out when signed out") }),
  handle: ({ request }) => renewCookie(request),
});
