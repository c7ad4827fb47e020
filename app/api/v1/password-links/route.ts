import { after } from "next/server";
import { applicantSchema } from "@/lib/accounts/schema";
import { requestReset } from "@/lib/accounts/server/mailed-links";
import { route } from "@/lib/platform/http/route";
import { clientAddress } from "@/lib/platform/limits/address";

export const POST = route({
  summary: "Mail a link that sets a new password, if the email has an account",
  permission: "public",
  body: applicantSchema.pick({ email: true }),
  handle: async ({ body, request }) =>
    after(await requestReset(body.email, clientAddress(request))),
});
