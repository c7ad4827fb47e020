import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { feedSchema, madeFeedSchema, newFeedSchema } from "@/lib/visits/schema";
import { addFeed, listFeeds } from "@/lib/visits/server/feeds";

export const GET = route({
  summary: "List the calendar feeds of a patient's visits",
  permission: "feeds:read",
  answer: pageOf(feedSchema),
  handle: ({ actor, params }) => listFeeds(actor, params.patientId),
});

export const POST = route({
  summary: "Make a calendar feed, whose address is given once",
  permission: "feeds:keep",
  body: newFeedSchema,
  answer: madeFeedSchema,
  makes: true,
  handle: ({ actor, params, body }) => addFeed(actor, params.patientId, body),
});
