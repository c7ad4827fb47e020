import { route } from "@/lib/platform/http/route";
import { passSchema } from "@/lib/reminders/schema";
import { runReminderPass } from "@/lib/reminders/server/pass";

export const POST = route({
  summary: "Plan reminders ahead, send those that are due, and prune",
  permission: "cron",
  answer: passSchema,
  handle: () => runReminderPass(),
});

// Some hosts' cron can only GET.
export const GET = POST;
