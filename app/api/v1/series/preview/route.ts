import { repeatSchema, seriesPlanSchema } from "@/lib/diary/schema";
import { previewSeries } from "@/lib/diary/server/series";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "List the times of repeat visits, with their clashes",
  permission: "diary:keep",
  body: seriesPlanSchema,
  answer: pageOf(repeatSchema),
  handle: ({ actor, body }) => previewSeries(actor, body),
});
