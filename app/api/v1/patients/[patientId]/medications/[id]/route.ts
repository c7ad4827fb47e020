import { z } from "zod";
import { medicationChangeSchema, medicationSchema } from "@/lib/medications/schema";
import { eraseMedication } from "@/lib/medications/server/erase";
import { getMedication } from "@/lib/medications/server/read";
import { updateMedication } from "@/lib/medications/server/update";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "One medicine",
  permission: "medications:read",
  answer: medicationSchema,
  handle: ({ actor, params }) => getMedication(actor, params.patientId, params.id),
});

export const PATCH = route({
  summary: "Edit, pause, archive, restore or confirm a medicine",
  permission: "medications:edit",
  body: medicationChangeSchema,
  answer: medicationSchema,
  handle: ({ actor, params, body }) => updateMedication(actor, params.patientId, params.id, body),
});

export const DELETE = route({
  summary: "Archive a medicine, or erase it with its history",
  permission: "medications:edit",
  query: z.object({ erase: z.enum(["true", "false"]).optional() }),
  handle: async ({ actor, params: { patientId, id }, query }) => {
    if (query.erase === "true") await eraseMedication(actor, patientId, id);
    else await updateMedication(actor, patientId, id, { status: "archived" });
  },
});
