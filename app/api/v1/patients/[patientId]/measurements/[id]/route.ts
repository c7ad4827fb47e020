import { measurementChangeSchema, measurementSchema } from "@/lib/measurements/schema";
import { changeMeasurement } from "@/lib/measurements/server/record";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Correct a reading, remove it, or bring it back",
  permission: "measurements:record",
  body: measurementChangeSchema,
  answer: measurementSchema,
  handle: ({ actor, params, body }) => changeMeasurement(actor, params.patientId, params.id, body),
});
