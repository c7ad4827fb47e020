import { route } from "@/lib/platform/http/route";
import { siteMapSchema } from "@/lib/visits/schema";
import { getSiteMap } from "@/lib/visits/server/site-map";

export const GET = route({
  summary: "Get a picture of the streets around a site",
  permission: "clinic:read",
  answer: siteMapSchema,
  handle: ({ actor, params }) => getSiteMap(actor, params.id),
});
