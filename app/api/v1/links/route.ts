import { linkAnswerSchema, ownLinkSchema } from "@/lib/circle/schema";
import { answerLinkCode, listOwnLinks } from "@/lib/circle/server/answer";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { clientAddress } from "@/lib/platform/limits/address";

export const GET = route({
  summary: "The links that I hold as a carer, or wait for",
  permission: "links:use",
  query: pageQuerySchema,
  answer: pageOf(ownLinkSchema),
  handle: ({ actor, query }) => listOwnLinks(actor, query),
});

export const POST = route({
  summary: "Answer an invitation with its code",
  permission: "links:use",
  body: linkAnswerSchema,
  answer: ownLinkSchema,
  makes: true,
  handle: ({ actor, body, request }) => answerLinkCode(actor, body, clientAddress(request)),
});
