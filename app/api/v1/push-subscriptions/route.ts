import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { newSubscriptionSchema, subscriptionSchema } from "@/lib/reminders/schema";
import { listSubscriptions, subscribe } from "@/lib/reminders/server/subscriptions";

export const GET = route({
  summary: "List the browsers that get this account's pushes",
  permission: "devices:manage",
  query: pageQuerySchema,
  answer: pageOf(subscriptionSchema),
  handle: ({ actor, query }) => listSubscriptions(actor, query),
});

export const POST = route({
  summary: "Store or confirm a browser's push subscription; 409 if its push service has ended it",
  permission: "devices:manage",
  body: newSubscriptionSchema,
  answer: subscriptionSchema,
  makes: true,
  handle: ({ actor, body }) => subscribe(actor, body),
});
