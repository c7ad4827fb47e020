import { newServiceSchema, serviceSchema } from "@/lib/clinic/schema";
import { addService } from "@/lib/clinic/server/services";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Add a service",
  permission: "clinic:setUp",
  body: newServiceSchema,
  answer: serviceSchema,
  makes: true,
  handle: ({ actor, body }) => addService(actor, body),
});
