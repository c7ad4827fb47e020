import { specialtyChangeSchema, specialtySchema } from "@/lib/clinic/schema";
import { changeSpecialty } from "@/lib/clinic/server/specialties";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Change or archive a specialty",
  permission: "clinic:setUp",
  body: specialtyChangeSchema,
  answer: specialtySchema,
  handle: ({ actor, params, body }) => changeSpecialty(actor, params.id, body),
});
