import { admissionSchema, setupSchema } from "@/lib/accounts/schema";
import { makeFirstAdmin } from "@/lib/accounts/server/sign-up";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Make the first admin, with the token of the link in the terminal",
  permission: "public",
  body: setupSchema,
  answer: admissionSchema,
  makes: true,
  handle: ({ body }) => makeFirstAdmin(body),
});
