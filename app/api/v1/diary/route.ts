import { diaryQuerySchema, diarySchema } from "@/lib/diary/schema";
import { readDiary } from "@/lib/diary/server/diary";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Read up to a week of the diary",
  permission: "diary:read",
  query: diaryQuerySchema,
  answer: diarySchema,
  handle: ({ actor, query }) => readDiary(actor, query),
});
