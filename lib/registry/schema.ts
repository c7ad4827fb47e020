import { z } from "zod";
import { LOCALES } from "@/lib/platform/i18n/locales";
import { instant, localDate, text, timeZone, uuid } from "@/lib/platform/http/fields";
import { CARD_KINDS, HOLDERS, LIKENESSES, MAX_LENGTH, PATIENTS_A_PAGE } from "./vocabulary";

const cardSchema = z.object({ kind: z.enum(CARD_KINDS), number: text(MAX_LENGTH.card) });

export const detailsSchema = z.object({
  name: text(MAX_LENGTH.name).min(1),
  birthDate: localDate.nullable().default(null),
  phone: text(MAX_LENGTH.phone).nullable().default(null),
  email: z.email().max(MAX_LENGTH.email).toLowerCase().nullable().default(null),
  address: text(MAX_LENGTH.address).nullable().default(null),
  cards: z.array(cardSchema).max(CARD_KINDS.length).default([]),
});

export const registrationSchema = detailsSchema.extend({
  id: uuid.optional(),
  birthDate: localDate,
  timeZone,
  isSomeoneNew: z.boolean().optional().describe("Register them in spite of likely duplicates"),
});

/** All that reception knows of a patient. None of it is clinical. */
export const deskPatientSchema = z.object({
  id: uuid,
  name: z.string(),
  birthDate: localDate.nullable(),
  phone: z.string().nullable(),
  email: z.string().nullable(),
  address: z.string().nullable(),
  cards: z.array(cardSchema),
  holder: z.enum(HOLDERS).describe("Who answers for the record"),
  invitedUntil: instant.nullable(),
  doubtedAt: instant.nullable().describe("When they told a kiosk that something here is wrong"),
});

export const searchSchema = z.object({
  text: text(MAX_LENGTH.search).describe("Name, birth date, phone or card. Empty lists everyone"),
  offset: z.int().min(0).max(1_000_000).default(0),
  limit: z.int().min(1).max(100).default(PATIENTS_A_PAGE),
});

export const foundSchema = z.object({ items: z.array(deskPatientSchema), more: z.boolean() });

export const duplicateSchema = deskPatientSchema.extend({ shares: z.array(z.enum(LIKENESSES)) });

export const newInvitationSchema = z.object({
  mailIn: z.enum(LOCALES).optional().describe("Also mail it to the patient, in this language"),
});

export const invitationSchema = z.object({
  code: z.string(),
  url: z.string(),
  expiresAt: instant,
  isMailed: z.boolean(),
});

export const claimSchema = z.object({ code: text(40).min(1), birthDate: localDate });
export const claimedSchema = z.object({ patientId: uuid, name: z.string() });

export type Details = z.infer<typeof detailsSchema>;
export type Registration = z.infer<typeof registrationSchema>;
export type DeskPatient = z.infer<typeof deskPatientSchema>;
export type Search = z.infer<typeof searchSchema>;
export type Found = z.infer<typeof foundSchema>;
export type Duplicate = z.infer<typeof duplicateSchema>;
export type NewInvitation = z.infer<typeof newInvitationSchema>;
export type Invitation = z.infer<typeof invitationSchema>;
export type Claim = z.infer<typeof claimSchema>;
export type Claimed = z.infer<typeof claimedSchema>;
