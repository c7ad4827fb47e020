import { statedDelaySchema } from "@/lib/delays/schema";
import { listStatedDelays } from "@/lib/delays/server/state";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "The delays that reception has stated, and that still hold",
  permission: "diary:read",
  answer: pageOf(statedDelaySchema),
  handle: ({ actor }) => listStatedDelays(actor),
});
