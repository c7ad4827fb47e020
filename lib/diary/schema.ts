import { z } from "zod";
import { appointmentSchema, cancellationSchema, newAppointmentSchema } from "@/lib/booking/schema";
import { instant, localDate, timeZone, uuid } from "@/lib/platform/http/fields";
import { visitOrderSchema } from "@/lib/visit-orders/schema";
import { CLASHES, MAX_DIARY_DAYS, MAX_SERIES_GAP_DAYS, SERIES_LENGTH } from "./vocabulary";

const span = { start: instant, end: instant };
const place = { practitionerId: uuid, siteId: uuid.nullable(), roomId: uuid.nullable() };
const hasApp = z.boolean().describe("The patient or a guardian has an account, and gets notices");

export const siteQuerySchema = z.object({
  siteId: uuid.optional().describe("Left out: the whole clinic"),
});

export const diaryQuerySchema = siteQuerySchema.extend({
  from: localDate,
  days: z.coerce.number().int().min(1).max(MAX_DIARY_DAYS).default(1),
});

/** A visit as a list shows it. Its note, and how to reach the patient, take a read of their own. */
export const entrySchema = appointmentSchema
  .pick({
    id: true,
    patientId: true,
    serviceId: true,
    timeZone: true,
    status: true,
    source: true,
    revision: true,
    ticket: true,
    bookedAt: true,
    confirmedAt: true,
    arrivedAt: true,
    calledAt: true,
  })
  .extend({
    ...span,
    ...place,
    patientName: z.string(),
    hasApp,
    usedKiosk: z.boolean(),
    hasNote: z.boolean(),
    seriesId: uuid.nullable(),
  });

export const diarySchema = z.object({
  timeZone: timeZone.describe("The site's. The dates are on its clock"),
  dates: z.array(localDate),
  hours: z.array(z.object({ ...span, ...place })).describe("Working time, with leave still in it"),
  leaves: z.array(z.object({ ...span, practitionerId: uuid })),
  visits: z.array(entrySchema).describe("Also those at other sites, of whoever works at this one"),
  holds: z.array(z.object({ id: uuid, ...span, ...place, heldUntil: instant.nullable() })),
});

const reachableSchema = entrySchema.extend({ phone: z.string().nullable() });

function listOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ count: z.ZodInt; items: z.ZodArray<Item> }> {
  return z.object({ count: z.int(), items: z.array(item) });
}

export const deskSchema = z.object({
  waiting: z.array(entrySchema).describe("In the order of their visits"),
  delays: z.array(z.object({ practitionerId: uuid, minutes: z.int() })),
  calls: listOf(reachableSchema).describe("Unconfirmed visits, up to the next working day"),
});

const dueOrderSchema = visitOrderSchema
  .pick({ id: true, kind: true, serviceId: true, practitionerId: true, dueOn: true })
  .extend({ patientId: uuid, patientName: z.string(), phone: z.string().nullable() });

export const backlogSchema = z.object({
  requests: listOf(entrySchema.extend({ note: z.string().nullable() })),
  unfinished: listOf(entrySchema).describe("Long over, and neither done nor a no-show"),
  orders: listOf(dueOrderSchema).describe("Orders and due recalls of patients with no app"),
});

export const deskVisitSchema = appointmentSchema.extend({
  patientName: z.string(),
  hasApp,
  birthDate: localDate.nullable(),
  phone: z.string().nullable(),
  seriesId: uuid.nullable(),
  series: z.array(appointmentSchema.pick({ id: true, start: true, status: true })),
});

export const attendanceSchema = z.object({ attended: z.boolean() });

export const openingQuerySchema = siteQuerySchema.extend({ serviceId: uuid });

export const openingSchema = z.object({
  ...place,
  start: instant,
  isOvertime: z.boolean().describe("It runs past the practitioner's hours"),
});

const visitFields = newAppointmentSchema.pick({
  id: true,
  patientId: true,
  serviceId: true,
  practitionerId: true,
  note: true,
});

export const walkInSchema = visitFields.extend(siteQuerySchema.shape);

export const seriesPlanSchema = visitFields.omit({ id: true, note: true }).extend({
  start: instant,
  everyDays: z.int().min(1).max(MAX_SERIES_GAP_DAYS),
  count: z.int().min(SERIES_LENGTH.min).max(SERIES_LENGTH.max),
  roomId: uuid.optional(),
});

export const repeatSchema = z.object({
  start: instant,
  clash: z.enum(CLASHES).nullable(),
  instead: instant.nullable().describe("For a clash: the nearest free slot of that day"),
});

export const newSeriesSchema = visitFields.extend({
  starts: z.array(instant).min(1).max(SERIES_LENGTH.max),
  roomId: uuid.optional(),
});

export const seriesSchema = z.object({ id: uuid, visits: z.array(appointmentSchema) });

export const seriesCancellationSchema = cancellationSchema.extend({
  from: instant.describe("Visits that start before this stay"),
});

export type SiteQuery = z.infer<typeof siteQuerySchema>;
export type DiaryQuery = z.infer<typeof diaryQuerySchema>;
export type Entry = z.infer<typeof entrySchema>;
export type Diary = z.infer<typeof diarySchema>;
export type Desk = z.infer<typeof deskSchema>;
export type Backlog = z.infer<typeof backlogSchema>;
export type DeskVisit = z.infer<typeof deskVisitSchema>;
export type OpeningQuery = z.infer<typeof openingQuerySchema>;
export type Opening = z.infer<typeof openingSchema>;
export type WalkIn = z.infer<typeof walkInSchema>;
export type SeriesPlan = z.infer<typeof seriesPlanSchema>;
export type Repeat = z.infer<typeof repeatSchema>;
export type NewSeries = z.infer<typeof newSeriesSchema>;
export type Series = z.infer<typeof seriesSchema>;
export type SeriesCancellation = z.infer<typeof seriesCancellationSchema>;
