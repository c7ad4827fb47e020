import { after } from "next/server";
import { applicantSchema } from "@/lib/accounts/schema";
import { requestSignUp } from "@/lib/accounts/server/mailed-links";
import { route } from "@/lib/platform/http/route";
import { clientAddress } from "@/lib/platform/limits/address";

export const POST = route({
  summary: "Sign up as a patient, by a mailed link that sets the password",
  permission: "public",
  body: applicantSchema,
  handle: async ({ body, request }) => after(await requestSignUp(body, clientAddress(request))),
});
