import { backlogSchema } from "@/lib/diary/schema";
import { readBacklog } from "@/lib/diary/server/backlog";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Read the requests to decide, and the visits that were left open",
  permission: "diary:read",
  answer: backlogSchema,
  handle: ({ actor }) => readBacklog(actor),
});
