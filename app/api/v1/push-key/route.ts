import { route } from "@/lib/platform/http/route";
import { pushKeySchema } from "@/lib/reminders/schema";
import { getPushKey } from "@/lib/reminders/server/subscriptions";

export const GET = route({
  summary: "The VAPID public key that browsers subscribe with",
  permission: "devices:manage",
  answer: pushKeySchema,
  handle: ({ actor }) => getPushKey(actor),
});
