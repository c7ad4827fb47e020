import { serviceChangeSchema, serviceSchema } from "@/lib/clinic/schema";
import { changeService } from "@/lib/clinic/server/services";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Change or archive a service",
  permission: "clinic:setUp",
  body: serviceChangeSchema,
  answer: serviceSchema,
  handle: ({ actor, params, body }) => changeService(actor, params.id, body),
});
