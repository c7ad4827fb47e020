import { z } from "zod";
import { checkDatabase } from "@/lib/platform/db/health";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Says whether the server is ready",
  permission: "public",
  answer: z.object({ status: z.literal("ok") }),
  handle: () => checkDatabase(),
});
