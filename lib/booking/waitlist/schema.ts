import { z } from "zod";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { instant, timeZone, uuid } from "@/lib/platform/http/fields";
import { DAY_PARTS } from "../best";
import { DEFAULT_NOTICE_HOURS, NOTICE_HOURS, OFFER_OUTCOMES } from "./vocabulary";

const weekdays = z.array(z.enum(WEEKDAYS)).max(WEEKDAYS.length);
const parts = z.array(z.enum(DAY_PARTS)).max(DAY_PARTS.length);
const noticeHours = z.int().min(NOTICE_HOURS.min).max(NOTICE_HOURS.max);

export const termsSchema = z.object({
  weekdays: weekdays.default([]).describe("None means any"),
  parts: parts.default([]).describe("None means any"),
  anyPractitioner: z.boolean().default(false),
  noticeHours: noticeHours.default(DEFAULT_NOTICE_HOURS),
});

export const offerSchema = z.object({
  id: uuid,
  start: instant,
  timeZone,
  practitionerId: uuid,
  practitioner: z.string(),
  site: z.string().nullable(),
  expiresAt: instant,
  outcome: z.enum(OFFER_OUTCOMES).nullable().describe("Null until it is answered or has ended"),
});

export const entrySchema = z.object({
  id: uuid.describe("The visit's"),
  weekdays,
  parts,
  anyPractitioner: z.boolean(),
  noticeHours,
  joinedAt: instant,
  offer: offerSchema.nullable().describe("The latest"),
});

export const waitingListSchema = z.object({
  total: z.int(),
  entries: z.array(
    entrySchema.extend({
      patient: z.object({
        id: uuid,
        name: z.string(),
        phone: z.string().nullable(),
        usesApp: z.boolean().describe("They, or a guardian, can answer an offer in the app"),
      }),
      visit: z.object({ start: instant, timeZone, service: z.string(), practitioner: z.string() }),
    }),
  ),
  holds: z.array(
    z.object({
      id: uuid,
      start: instant,
      timeZone,
      practitioner: z.string(),
      offerId: uuid.nullable(),
    }),
  ),
});

export type Terms = z.infer<typeof termsSchema>;
export type Offer = z.infer<typeof offerSchema>;
export type Entry = z.infer<typeof entrySchema>;
export type WaitingList = z.infer<typeof waitingListSchema>;
