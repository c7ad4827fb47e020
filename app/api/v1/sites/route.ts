import { newSiteSchema, siteSchema } from "@/lib/clinic/schema";
import { addSite } from "@/lib/clinic/server/sites";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Add a site",
  permission: "clinic:setUp",
  body: newSiteSchema,
  answer: siteSchema,
  makes: true,
  handle: ({ actor, body }) => addSite(actor, body),
});
