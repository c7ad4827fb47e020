import { signInSchema } from "@/lib/accounts/schema";
import { answerSignIn } from "@/lib/accounts/server/next-auth";
import { signInWithPassword } from "@/lib/accounts/server/sign-in";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Sign in with an email and a password",
  permission: "public",
  body: signInSchema,
  takesForm: true,
  handle: ({ body, request }) =>
    answerSignIn(body.csrfToken, () => signInWithPassword(body, request)),
});
