import {
  admissionSchema,
  peopleQuerySchema,
  personSchema,
  signUpSchema,
} from "@/lib/accounts/schema";
import { listPeople } from "@/lib/accounts/server/people";
import { signUp } from "@/lib/accounts/server/sign-up";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { clientAddress } from "@/lib/platform/limits/address";

export const GET = route({
  summary: "List and search everyone's accounts",
  permission: "accounts:administer",
  query: peopleQuerySchema,
  answer: pageOf(personSchema),
  handle: ({ actor, query }) => listPeople(actor, query),
});

export const POST = route({
  summary: "Sign up as a patient, on an installation without mail",
  permission: "public",
  body: signUpSchema,
  answer: admissionSchema,
  makes: true,
  handle: ({ body, request }) => signUp(body, clientAddress(request)),
});
