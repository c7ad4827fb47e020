import { numbersQuerySchema, numbersSchema } from "@/lib/numbers/schema";
import { readNumbers } from "@/lib/numbers/server/read";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "No-shows, use of rosters, waiting times and offers, for some dates",
  permission: "numbers:read",
  query: numbersQuerySchema,
  answer: numbersSchema,
  handle: ({ actor, query }) => readNumbers(actor, query),
});
