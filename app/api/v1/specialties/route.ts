import { newSpecialtySchema, specialtySchema } from "@/lib/clinic/schema";
import { addSpecialty } from "@/lib/clinic/server/specialties";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Add a specialty",
  permission: "clinic:setUp",
  body: newSpecialtySchema,
  answer: specialtySchema,
  makes: true,
  handle: ({ actor, body }) => addSpecialty(actor, body),
});
