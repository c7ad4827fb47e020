import { z } from "zod";
import { instant, timeOfDay, timeZone, uuid } from "@/lib/platform/http/fields";
import { NOTICE_KINDS } from "./vocabulary";

export const inboxEntrySchema = z.object({
  id: uuid,
  kind: z.enum(NOTICE_KINDS),
  patientId: uuid.nullable(),
  medicationId: uuid.nullable(),
  title: z.string().describe("In the account's language"),
  body: z.string(),
  path: z.string().describe("The screen that it opens"),
  createdAt: instant,
  isRead: z.boolean(),
});

export const unreadSchema = z.object({ unread: z.int() });

export const readingSchema = z.union([
  z.object({ ids: z.array(uuid).min(1).max(1000) }),
  z.object({ upTo: instant.describe("Every notice from this moment or before") }),
]);

export const quietHoursSchema = z
  .object({
    isOn: z.boolean(),
    from: timeOfDay,
    until: timeOfDay,
    sendAfter: z.boolean().describe("Push afterwards what was held back, or keep it to the inbox"),
    timeZone: timeZone.describe("An account with a record follows that record's zone instead"),
  })
  .refine(({ from, until }) => from !== until, { path: ["until"], error: "Must differ from from" });

export const choicesSchema = z.object({
  due: z.boolean(),
  taken: z.boolean(),
  missed: z.boolean(),
  refilled: z.boolean(),
});

export const choicesChangeSchema = choicesSchema.partial();

export type InboxEntry = z.infer<typeof inboxEntrySchema>;
export type Unread = z.infer<typeof unreadSchema>;
export type Reading = z.infer<typeof readingSchema>;
export type QuietHours = z.infer<typeof quietHoursSchema>;
export type Choices = z.infer<typeof choicesSchema>;
