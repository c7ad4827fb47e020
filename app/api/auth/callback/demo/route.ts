import { demoSignInSchema } from "@/lib/accounts/schema";
import { answerSignIn } from "@/lib/accounts/server/next-auth";
import { signInToDemo } from "@/lib/accounts/server/sign-in";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Sign in as a made-up person, on a demo installation only",
  permission: "public",
  body: demoSignInSchema,
  handle: ({ body, request }) =>
    answerSignIn(body.csrfToken, () => signInToDemo(body.person, request)),
});
