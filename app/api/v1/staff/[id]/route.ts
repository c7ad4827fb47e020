import { colleagueSchema, jobsChangeSchema } from "@/lib/accounts/schema";
import { changeJobs } from "@/lib/accounts/server/staff";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Set an account's jobs",
  permission: "accounts:administer",
  body: jobsChangeSchema,
  answer: colleagueSchema,
  handle: ({ actor, params, body }) => changeJobs(actor, params.id, body.jobs),
});
