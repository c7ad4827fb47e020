import { newSeriesSchema, seriesSchema } from "@/lib/diary/schema";
import { bookSeries } from "@/lib/diary/server/series";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Book repeat visits, all or none",
  permission: "diary:keep",
  body: newSeriesSchema,
  answer: seriesSchema,
  makes: true,
  handle: ({ actor, body }) => bookSeries(actor, body),
});
