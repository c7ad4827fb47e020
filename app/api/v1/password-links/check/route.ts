import { admissionSchema, linkTokenSchema } from "@/lib/accounts/schema";
import { readLink } from "@/lib/accounts/server/reset";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Say whose password a link sets, without using it up",
  permission: "public",
  body: linkTokenSchema,
  answer: admissionSchema.pick({ email: true }),
  handle: async ({ body }) => ({ email: (await readLink(body.token)).email }),
});
