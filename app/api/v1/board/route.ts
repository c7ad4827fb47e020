import { boardSchema } from "@/lib/kiosk/schema";
import { readBoard } from "@/lib/kiosk/server/board";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "The tickets that are called and waiting at this board's site",
  permission: "board:read",
  answer: boardSchema,
  handle: ({ actor }) => readBoard(actor),
});
