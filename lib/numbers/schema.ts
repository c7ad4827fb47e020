import { z } from "zod";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { localDate, uuid } from "@/lib/platform/http/fields";

export const numbersQuerySchema = z.object({
  from: localDate,
  to: localDate,
  siteId: uuid.optional(),
});

const tally = z.object({ visits: z.int(), missed: z.int() });
const band = z.object({ from: z.int(), count: z.int() });
const named = { id: uuid, name: z.string() };
const waits = z.object({
  visits: z.int(),
  median: z.number().nullable(),
  ninetieth: z.number().nullable(),
});

export const numbersSchema = z.object({
  noShows: tally.extend({
    unrecorded: z.int().describe("Past visits that still stand as booked, and are left out"),
    byLead: z.array(tally.extend({ from: z.int().describe("Days") })),
    byService: z.array(tally.extend(named)),
    byWeekday: z.array(tally.extend({ weekday: z.enum(WEEKDAYS) })),
  }),
  rosters: z
    .array(z.object({ ...named, rostered: z.number(), used: z.number(), missed: z.number() }))
    .describe("Minutes"),
  waits: waits
    .extend({ bands: z.array(band), byPractitioner: z.array(waits.extend(named)) })
    .describe("Minutes"),
  offers: z.object({
    accepted: z.int(),
    declined: z.int(),
    lapsed: z.int(),
    withdrawn: z.int(),
    open: z.int(),
    daysGained: z.number(),
    medianDays: z.number().nullable(),
    bands: z.array(band),
  }),
});

export type NumbersQuery = z.infer<typeof numbersQuerySchema>;
export type Numbers = z.infer<typeof numbersSchema>;
export type Tally = z.infer<typeof tally>;
export type Band = z.infer<typeof band>;
export type Waits = z.infer<typeof waits>;
