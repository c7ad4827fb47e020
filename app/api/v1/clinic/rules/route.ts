import { rulesChangeSchema, rulesSchema } from "@/lib/clinic/schema";
import { changeRules } from "@/lib/clinic/server/rules";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Change the clinic's rules",
  permission: "clinic:setUp",
  body: rulesChangeSchema,
  answer: rulesSchema,
  handle: ({ actor, body }) => changeRules(actor, body),
});
