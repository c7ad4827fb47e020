import { madeTokenSchema, newTokenSchema, tokenSchema } from "@/lib/accounts/schema";
import { createToken, listTokens } from "@/lib/accounts/server/tokens";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List this account's API tokens",
  permission: "account:read",
  query: pageQuerySchema,
  answer: pageOf(tokenSchema),
  handle: ({ actor, query }) => listTokens(actor, query),
});

export const POST = route({
  summary: "Make an API token",
  permission: "account:edit",
  body: newTokenSchema,
  answer: madeTokenSchema,
  makes: true,
  handle: ({ actor, body }) => createToken(actor, body),
});
