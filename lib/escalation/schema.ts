import { z } from "zod";
import { instant, localDate, text, uuid } from "@/lib/platform/http/fields";
import {
  ALERT_KINDS,
  ALERT_STATES,
  CONTACT_REACHES,
  MAX_CONTACT_NAME,
  MAX_CONTACT_RELATION,
  REACHES,
  WITHDRAWALS,
} from "./vocabulary";

export const alertSchema = z.object({
  id: uuid,
  kind: z.enum(ALERT_KINDS),
  state: z.enum(ALERT_STATES),
  raisedAt: instant,
  doseIds: z.array(z.string()),
  dueAt: instant.nullable(),
  date: localDate.nullable().describe("The day of the misses"),
  reportId: uuid.nullable().describe("The side effect's report, or the reading"),
  medicationId: uuid.nullable().describe("The medicine that the report names"),
  reach: z.enum(REACHES).nullable().describe("How far the patient's reminder got"),
  contactReach: z.enum(CONTACT_REACHES).nullable().describe("How the emergency contact was told"),
  toldIds: z.array(uuid).describe("The accounts of the carers who have been told"),
  handOnAt: instant.nullable().describe("When the others are told, unless someone is on it"),
  claimedBy: z.object({ id: uuid, name: z.string() }).nullable().describe("Who is on it"),
  endedAt: instant.nullable(),
  withdrawal: z.enum(WITHDRAWALS).nullable(),
});

export const newContactSchema = z.object({
  name: text(MAX_CONTACT_NAME).min(1),
  relation: text(MAX_CONTACT_RELATION).nullish(),
  phone: text(40).min(1).describe("With its country code, as +55 11 91234 5678"),
  email: z.email().max(254).toLowerCase().nullish(),
});

export const contactSchema = z.object({
  id: uuid.describe("The patient's"),
  name: z.string(),
  relation: z.string().nullable(),
  phone: z.string().describe("As +5511912345678"),
  phoneText: z.string().describe("As +55 11 91234 5678"),
  email: z.string().nullable(),
});

export const contactAnswerSchema = z.object({
  contact: contactSchema.nullable(),
  canMail: z.boolean().describe("Whether this installation sends mail"),
});

export const waysSchema = z.object({
  canMail: z.boolean().describe("Whether this installation sends mail"),
  pushIds: z.array(uuid).describe("Those among the caller and the carers who take pushes"),
});

export type Ways = z.infer<typeof waysSchema>;
export type Alert = z.infer<typeof alertSchema>;
export type NewContact = z.infer<typeof newContactSchema>;
export type Contact = z.infer<typeof contactSchema>;
export type ContactAnswer = z.infer<typeof contactAnswerSchema>;
