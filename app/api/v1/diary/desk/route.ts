import { deskSchema, siteQuerySchema } from "@/lib/diary/schema";
import { readDesk } from "@/lib/diary/server/desk";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Read who is waiting, who runs late, and who is worth a phone call",
  permission: "diary:read",
  query: siteQuerySchema,
  answer: deskSchema,
  handle: ({ actor, query }) => readDesk(actor, query),
});
