import { passwordProofSchema, recoveryCodesSchema } from "@/lib/accounts/schema";
import { makeRecoveryCodes } from "@/lib/accounts/server/security";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Make new recovery codes in place of the old ones",
  permission: "account:edit",
  body: passwordProofSchema,
  answer: recoveryCodesSchema,
  makes: true,
  handle: ({ actor, body }) => makeRecoveryCodes(actor, body.currentPassword),
});
