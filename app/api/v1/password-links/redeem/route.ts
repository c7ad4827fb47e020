import { admissionSchema, linkUseSchema } from "@/lib/accounts/schema";
import { setPasswordByLink } from "@/lib/accounts/server/reset";
import { route } from "@/lib/platform/http/route";
import { clientAddress } from "@/lib/platform/limits/address";

export const POST = route({
  summary: "Set a password with a link's token",
  permission: "public",
  body: linkUseSchema,
  answer: admissionSchema,
  handle: ({ body, request }) => setPasswordByLink(body, clientAddress(request)),
});
