import { checklistChangeSchema, checklistSchema } from "@/lib/effects/schema";
import { changeChecklist, getChecklist } from "@/lib/effects/server/checklist";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "A medicine's checklist of side effects",
  permission: "effects:read",
  answer: checklistSchema,
  handle: ({ actor, params }) => getChecklist(actor, params.patientId, params.id),
});

export const PATCH = route({
  summary: "Add to a medicine's checklist of side effects, or remove from it",
  permission: "effects:report",
  body: checklistChangeSchema,
  answer: checklistSchema,
  handle: ({ actor, params, body }) => changeChecklist(actor, params.patientId, params.id, body),
});
