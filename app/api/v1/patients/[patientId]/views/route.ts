import { viewSchema } from "@/lib/circle/schema";
import { reportView } from "@/lib/circle/server/accesses";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Say that a carer's device has shown a part of its copy of the record",
  permission: "access:report",
  body: viewSchema,
  handle: ({ actor, params, body }) => reportView(actor, params.patientId, body.part),
});
