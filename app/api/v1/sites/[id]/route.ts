import { siteChangeSchema, siteSchema } from "@/lib/clinic/schema";
import { changeSite } from "@/lib/clinic/server/sites";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Change or archive a site",
  permission: "clinic:setUp",
  body: siteChangeSchema,
  answer: siteSchema,
  handle: ({ actor, params, body }) => changeSite(actor, params.id, body),
});
