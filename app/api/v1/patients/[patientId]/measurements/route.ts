import {
  measurementSchema,
  measurementsQuerySchema,
  newMeasurementSchema,
} from "@/lib/measurements/schema";
import { listMeasurements } from "@/lib/measurements/server/read";
import { addMeasurement } from "@/lib/measurements/server/record";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List readings, each as it was entered",
  permission: "measurements:read",
  query: measurementsQuerySchema,
  answer: pageOf(measurementSchema),
  handle: ({ actor, params, query }) => listMeasurements(actor, params.patientId, query),
});

export const POST = route({
  summary: "Record a reading, which alerts the carers if it is outside its range",
  permission: "measurements:record",
  body: newMeasurementSchema,
  answer: measurementSchema,
  makes: true,
  handle: ({ actor, params, body }) => addMeasurement(actor, params.patientId, body),
});
