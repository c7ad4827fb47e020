import { endManagement, startManagement } from "@/lib/managed/server/mode";
import { route } from "@/lib/platform/http/route";

export const PUT = route({
  summary: "Turn managed mode on",
  permission: "management:start",
  handle: ({ actor, params }) => startManagement(actor, params.patientId),
});

export const DELETE = route({
  summary: "Turn managed mode off, as the primary carer",
  permission: "management:end",
  handle: ({ actor, params }) => endManagement(actor, params.patientId),
});
