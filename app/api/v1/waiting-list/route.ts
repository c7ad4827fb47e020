import { waitingListSchema } from "@/lib/booking/waitlist/schema";
import { readWaitingList } from "@/lib/booking/waitlist/server/desk";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Who waits for a sooner time, and which times are held",
  permission: "diary:read",
  answer: waitingListSchema,
  handle: ({ actor }) => readWaitingList(actor),
});
