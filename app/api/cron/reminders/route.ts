import { runPass } from "@/lib/background/service";
import { route } from "@/lib/platform/http/route";
import { passSchema } from "@/lib/reminders/schema";

export const POST = route({
  summary: "Plan reminders ahead, send those that are due, and prune",
  permission: "cron",
  answer: passSchema,
  handle: () => runPass(),
});

// Some hosts' cron can only GET.
export const GET = POST;
