import { z } from "zod";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { instant, localDate, text, timeOfDay, timeZone, uuid } from "@/lib/platform/http/fields";
import {
  BOOKING_WAYS,
  DEFAULT_HORIZON_DAYS,
  FIELDS_OF_CARE,
  MAX_BUFFER_MINUTES,
  MAX_HORIZON_DAYS,
  MAX_NAME_LENGTH,
  MAX_PREPARATION_LENGTH,
  MAX_WEEKLY_ROWS,
  RULE_RANGES,
  SERVICE_MINUTES,
  VISIT_MODES,
} from "./vocabulary";

const name = text(MAX_NAME_LENGTH).min(1);
const between = ({ min, max }: { min: number; max: number }): z.ZodInt => z.int().min(min).max(max);
const minutes = between(SERVICE_MINUTES);
const weekday = z.enum(WEEKDAYS);
const span = { from: timeOfDay, to: z.union([timeOfDay, z.literal("24:00")]) };
const place = { siteId: uuid.nullable().default(null), roomId: uuid.nullable().default(null) };

const isForward = ({ from, to }: { from: string; to: string }): boolean => from < to;
const FORWARD = { path: ["to"], error: "Must be later than from" };

const weeklySpanSchema = z.object({ weekday, ...span }).refine(isForward, FORWARD);
const shiftSchema = z.object({ weekday, ...span, ...place }).refine(isForward, FORWARD);
const exceptionSchema = z.object({ date: localDate, ...span, ...place }).refine(isForward, FORWARD);

export const rulesSchema = z.object({
  cancelHours: between(RULE_RANGES.cancelHours),
  noShowLimit: between(RULE_RANGES.noShowLimit).nullable(),
  blockDays: between(RULE_RANGES.blockDays),
  changeNoticeHours: between(RULE_RANGES.changeNoticeHours),
  maxOpenBookings: between(RULE_RANGES.maxOpenBookings).nullable(),
  offerMinutes: between(RULE_RANGES.offerMinutes),
  lateMinutes: between(RULE_RANGES.lateMinutes),
  emergencyNumber: z.string().regex(/^\+?\d{2,15}$/, "Must be digits only, as 112"),
  currency: z.string().regex(/^[A-Z]{3}$/, "Must be an ISO 4217 code, as EUR"),
});

export const siteSchema = z.object({
  id: uuid,
  name,
  address: text(300),
  phone: text(40).nullable(),
  latitude: z.number().min(-90).max(90).nullable(),
  longitude: z.number().min(-180).max(180).nullable(),
  timeZone,
  hours: z.array(weeklySpanSchema).max(MAX_WEEKLY_ROWS),
  holidays: z.array(z.object({ date: localDate, name: text(MAX_NAME_LENGTH) })).max(1000),
  isArchived: z.boolean(),
});

export const roomSchema = z.object({ id: uuid, siteId: uuid, name, isArchived: z.boolean() });

export const specialtySchema = z.object({
  id: uuid,
  name,
  field: z.enum(FIELDS_OF_CARE).nullable(),
  isArchived: z.boolean(),
});

export const serviceSchema = z.object({
  id: uuid,
  name,
  specialtyId: uuid.nullable(),
  minutes,
  bufferMinutes: z.int().min(0).max(MAX_BUFFER_MINUTES),
  stepMinutes: minutes.nullable().describe("Between starts. Null: the length and its buffer"),
  noticeHours: z.int().min(0).max(720),
  horizonDays: z.int().min(1).max(MAX_HORIZON_DAYS),
  price: z
    .string()
    .regex(/^\d{1,11}(\.\d{1,3})?$/, "Must be a decimal in a string, as 49.90")
    .nullable(),
  preparation: text(MAX_PREPARATION_LENGTH),
  mode: z.enum(VISIT_MODES),
  booking: z.enum(BOOKING_WAYS),
  recallMonths: z.int().min(1).max(120).nullable(),
  isArchived: z.boolean(),
});

export const SERVICE_DEFAULTS: Omit<Service, "id" | "name" | "minutes"> = {
  specialtyId: null,
  bufferMinutes: 0,
  stepMinutes: null,
  noticeHours: 0,
  horizonDays: DEFAULT_HORIZON_DAYS,
  price: null,
  preparation: "",
  mode: "inPerson",
  booking: "direct",
  recallMonths: null,
  isArchived: false,
};

export const newServiceSchema = serviceSchema.partial().required({ name: true, minutes: true });

export const serviceChangeSchema = serviceSchema.omit({ id: true }).partial();
export const newSiteSchema = siteSchema.partial().required({ name: true, timeZone: true });
export const siteChangeSchema = siteSchema.omit({ id: true }).partial();
export const newRoomSchema = roomSchema.partial({ id: true, isArchived: true });
export const roomChangeSchema = roomSchema.pick({ name: true, isArchived: true }).partial();
export const newSpecialtySchema = specialtySchema.partial().required({ name: true });
export const specialtyChangeSchema = specialtySchema.omit({ id: true }).partial();
export const rulesChangeSchema = rulesSchema.partial();

export const newRosterSchema = z.object({
  timeZone,
  serviceIds: z.array(uuid).max(500),
  weekly: z.array(shiftSchema).max(MAX_WEEKLY_ROWS),
  breaks: z.array(weeklySpanSchema).max(MAX_WEEKLY_ROWS).default([]),
  exceptions: z
    .array(exceptionSchema)
    .max(1000)
    .optional()
    .describe("A date's hours, in place of its weekday's hours and breaks. Left out: kept"),
});

export const leaveSchema = z.object({ id: uuid, start: instant, end: instant });

export const newLeaveSchema = leaveSchema.partial({ id: true });

export const rosterSchema = newRosterSchema.required().extend({ leaves: z.array(leaveSchema) });

export const practitionerSchema = z.object({
  id: uuid,
  name,
  title: text(MAX_NAME_LENGTH),
  about: text(2000),
  languages: z.array(text(40).min(1)).max(20),
  specialtyId: uuid.nullable(),
  timeZone,
  serviceIds: z.array(uuid),
  siteIds: z.array(uuid),
});

export const profileChangeSchema = practitionerSchema
  .pick({ name: true, title: true, about: true, languages: true, specialtyId: true })
  .partial();

export const directorySchema = z.object({
  rules: rulesSchema,
  sites: z.array(siteSchema),
  rooms: z.array(roomSchema),
  specialties: z.array(specialtySchema),
  services: z.array(serviceSchema),
  practitioners: z.array(practitionerSchema),
});

export type Rules = z.infer<typeof rulesSchema>;
export type Site = z.infer<typeof siteSchema>;
export type Room = z.infer<typeof roomSchema>;
export type Specialty = z.infer<typeof specialtySchema>;
export type Service = z.infer<typeof serviceSchema>;
export type NewService = z.infer<typeof newServiceSchema>;
export type ServiceChange = z.infer<typeof serviceChangeSchema>;
export type NewSite = z.infer<typeof newSiteSchema>;
export type SiteChange = z.infer<typeof siteChangeSchema>;
export type NewRoom = z.infer<typeof newRoomSchema>;
export type RoomChange = z.infer<typeof roomChangeSchema>;
export type NewSpecialty = z.infer<typeof newSpecialtySchema>;
export type SpecialtyChange = z.infer<typeof specialtyChangeSchema>;
export type ProfileChange = z.infer<typeof profileChangeSchema>;
export type Leave = z.infer<typeof leaveSchema>;
export type NewLeave = z.infer<typeof newLeaveSchema>;
export type NewRoster = z.infer<typeof newRosterSchema>;
export type Roster = z.infer<typeof rosterSchema>;
export type Practitioner = z.infer<typeof practitionerSchema>;
export type Directory = z.infer<typeof directorySchema>;

/** All that the admin has set up, by id. It is shared, so nobody may change it. */
export interface Setup {
  version: string;
  rules: Rules;
  sites: ReadonlyMap<string, Site>;
  rooms: ReadonlyMap<string, Room>;
  specialties: ReadonlyMap<string, Specialty>;
  services: ReadonlyMap<string, Service>;
  practitioners: ReadonlyMap<string, Practitioner>;
  rosters: ReadonlyMap<string, Roster>;
}
