import { admissionSchema, recoverySchema } from "@/lib/accounts/schema";
import { setPasswordByCode } from "@/lib/accounts/server/reset";
import { route } from "@/lib/platform/http/route";
import { clientAddress } from "@/lib/platform/limits/address";

export const POST = route({
  summary: "Set a password with a recovery code",
  permission: "public",
  body: recoverySchema,
  answer: admissionSchema,
  handle: ({ body, request }) => setPasswordByCode(body, clientAddress(request)),
});
