import { z } from "zod";
import { serviceSchema, siteSchema } from "@/lib/clinic/schema";
import { instant, localDate, text, timeZone, uuid } from "@/lib/platform/http/fields";
import { pageQuerySchema } from "@/lib/platform/http/page";
import { MAX_NOTE_LENGTH, VISIT_SOURCES, VISIT_STATUSES } from "./vocabulary";

const note = text(MAX_NOTE_LENGTH);

const slotFilter = {
  serviceId: uuid,
  practitionerId: uuid.optional(),
  siteId: uuid.optional(),
  from: localDate,
  to: localDate,
  moving: uuid.optional().describe("A visit whose own time counts as free"),
};

export const slotDaysQuerySchema = z.object(slotFilter);
export const slotQuerySchema = pageQuerySchema.extend(slotFilter);

export const slotSchema = z.object({
  start: instant,
  end: instant,
  practitionerId: uuid,
  siteId: uuid.nullable(),
});

export const slotDaySchema = z.object({ date: localDate, count: z.int() });

/** What a visit says of the set-up, so that a device can show it with no network. */
export const detailsSchema = z.object({
  service: serviceSchema.pick({
    name: true,
    preparation: true,
    mode: true,
    booking: true,
    price: true,
  }),
  specialty: z.string().nullable(),
  practitioner: z.string(),
  site: siteSchema
    .pick({ name: true, address: true, phone: true, latitude: true, longitude: true })
    .nullable(),
  room: z.string().nullable(),
  currency: z.string(),
  cancelHours: z.int(),
});

export const appointmentSchema = detailsSchema.extend({
  id: uuid,
  patientId: uuid,
  serviceId: uuid,
  practitionerId: uuid,
  siteId: uuid.nullable(),
  roomId: uuid.nullable(),
  timeZone,
  start: instant,
  end: instant,
  status: z.enum(VISIT_STATUSES),
  source: z.enum(VISIT_SOURCES),
  isOffRoster: z.boolean(),
  isClinicChange: z.boolean(),
  note: z.string().nullable(),
  reason: z.string().nullable(),
  revision: z.int(),
  checkInCode: z.string(),
  ticket: z.string().nullable(),
  bookedAt: instant,
  confirmedAt: instant.nullable(),
  arrivedAt: instant.nullable(),
  calledAt: instant.nullable(),
  endedAt: instant.nullable(),
});

const placing = {
  start: instant,
  offRoster: z.boolean().optional().describe("Staff only: any free time, offered or not"),
  roomId: uuid.optional().describe("Staff only: in place of the roster's room"),
};

const changing = {
  reason: note
    .optional()
    .describe("The patient reads it. The clinic must give one at short notice"),
  onRequest: z.boolean().optional().describe("Staff only: the patient asked for this"),
};

export const newAppointmentSchema = z.object({
  id: uuid.optional(),
  patientId: uuid,
  serviceId: uuid,
  practitionerId: uuid,
  ...placing,
  note: note.optional().describe("Reception reads it"),
});

export const moveSchema = z.object({
  practitionerId: uuid.optional(),
  ...placing,
  ...changing,
  asRostered: z
    .boolean()
    .optional()
    .describe("Staff only, with baseRevision: take the roster's site and room at the same time"),
  baseRevision: z.int().min(0).optional().describe("409 if the visit has changed since"),
});

export const cancellationSchema = z.object(changing);

export const stepSchema = z.object({
  status: z.enum(VISIT_STATUSES),
  reason: note.optional().describe("Needed to decline a request"),
});

export const standingSchema = z.object({
  blockedUntil: instant.nullable(),
  noShows: z.array(instant).describe("Those behind the block, or that count towards one"),
  openBookings: z.int(),
});

export type SlotFilter = z.infer<typeof slotDaysQuerySchema>;
export type SlotQuery = z.infer<typeof slotQuerySchema>;
export type Slot = z.infer<typeof slotSchema>;
export type SlotDay = z.infer<typeof slotDaySchema>;
export type Details = z.infer<typeof detailsSchema>;
export type Appointment = z.infer<typeof appointmentSchema>;
export type NewAppointment = z.infer<typeof newAppointmentSchema>;
export type Move = z.infer<typeof moveSchema>;
export type Cancellation = z.infer<typeof cancellationSchema>;
export type Step = z.infer<typeof stepSchema>;
export type Standing = z.infer<typeof standingSchema>;
