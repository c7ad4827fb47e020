import { seriesCancellationSchema, seriesSchema } from "@/lib/diary/schema";
import { cancelSeries } from "@/lib/diary/server/series";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Cancel the rest of a series",
  permission: "diary:keep",
  body: seriesCancellationSchema,
  answer: seriesSchema,
  handle: ({ actor, params, body }) => cancelSeries(actor, params.id, body),
});
