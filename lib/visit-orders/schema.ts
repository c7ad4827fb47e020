import { z } from "zod";
import { instant, localDate, text, uuid } from "@/lib/platform/http/fields";
import { MAX_ORDER_NOTE_LENGTH, ORDER_KINDS, ORDER_STATES } from "./vocabulary";

export const visitOrderSchema = z.object({
  id: uuid,
  kind: z.enum(ORDER_KINDS),
  state: z.enum(ORDER_STATES),
  serviceId: uuid,
  service: z.string(),
  practitionerId: uuid.nullable(),
  practitioner: z.string().nullable(),
  orderedBy: z.string().nullable(),
  isAutomatic: z.boolean().describe("A recall that a done visit's service set"),
  dueOn: localDate.nullable(),
  meetsFrom: instant.describe("A visit that starts earlier does not meet it"),
  note: z.string().nullable().describe("Always null for reception"),
  appointmentId: uuid.nullable().describe("The visit that meets it"),
  createdAt: instant,
});

export const newVisitOrderSchema = z
  .object({
    id: uuid.optional(),
    kind: z.enum(ORDER_KINDS),
    serviceId: uuid,
    practitionerId: uuid.optional(),
    dueOn: localDate.optional().describe("When a recall is due, or by when a visit should be"),
    note: text(MAX_ORDER_NOTE_LENGTH).optional().describe("The patient reads it"),
  })
  .refine(({ kind, dueOn }) => kind === "order" || dueOn, {
    path: ["dueOn"],
    error: "A recall needs a date",
  });

export const orderEndSchema = z.object({ isEnded: z.boolean().describe("False takes it back") });

export type VisitOrder = z.infer<typeof visitOrderSchema>;
export type NewVisitOrder = z.infer<typeof newVisitOrderSchema>;
