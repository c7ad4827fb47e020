import { z } from "zod";
import { doseEventSchema } from "@/lib/dosing/schema";
import { medicationSchema } from "@/lib/medications/schema";
import { patientSchema } from "@/lib/patients/schema";
import { uuid } from "@/lib/platform/http/fields";

export const changesSchema = z.object({
  restart: z.boolean().describe("The cursor no longer holds: this page begins the record anew"),
  patient: patientSchema,
  medications: z.array(medicationSchema),
  erasedMedicationIds: z.array(uuid),
  doseEvents: z.array(doseEventSchema),
  cursor: z.string().describe("Send this with the next request"),
  more: z.boolean(),
});

export type Changes = z.infer<typeof changesSchema>;
